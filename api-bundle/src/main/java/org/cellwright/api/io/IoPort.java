package org.cellwright.api.io;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The input and output lines of one controller. Line names are unique on a server, and their letter case is ignored.
 *
 * <p>Some controllers cannot be spoken to while they mark or move. Work for their lines waits until that ends.
 */
@ProviderType
public interface IoPort {
    /** The name of the {@code Device} that has these lines. */
    String device();

    /** The inputs, then the outputs, each with its last known value. */
    List<LineStatus> lines();

    /**
     * One line, with its last known value.
     *
     * @throws CellwrightException {@link Reason#NOT_FOUND}
     */
    LineStatus line(String name);

    /** Reads the lines now. An output that cannot be read back has the value last written since connecting, if any. */
    CompletableFuture<List<LineStatus>> read();

    /**
     * Sets outputs, in one command where the controller has one. All are checked before any is set. Completes when the
     * controller has taken them.
     */
    CompletableFuture<Void> write(Map<String, Boolean> outputs);

    /**
     * Switches an output on, and off again after at least {@code length}. Completes when it is off. Stopping the
     * device ends the pulse early and fails it. The server times the pulse: a link lost meanwhile leaves the output on.
     */
    CompletableFuture<Void> pulse(String output, Duration length);

    /**
     * Completes when a reading taken after this call shows the input at the value, or fails as {@link Reason#TIMEOUT}.
     * The input is read at least every 50 ms while its controller is free. This future alone may be cancelled, which
     * ends the wait; so does stopping the device.
     */
    CompletableFuture<Void> await(String input, boolean value, Duration timeout);

    /** Has the inputs read at least every 50 ms while the controller is free, for listeners that depend on them. */
    Subscription watch();

    /** This port, acting on behalf of a caller whom the guards will see. */
    IoPort as(Caller caller);
}
