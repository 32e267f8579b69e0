package org.cellwright.driver;

import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A controller's way to its device. Each call is one exchange. Before it, a waiting stop is sent, unasked bytes go to
 * {@link Controller#unasked}, and work that has been cancelled ends with an exception, which the controller lets pass.
 */
@ProviderType
public interface Wire {
    /** Sends something that has no reply and starts nothing. */
    void send(byte[] command);

    /**
     * Sends something that may safely be sent twice, and reads its reply. If that is missing or garbled, the line is
     * brought back in step and it is asked once more; after that the device is offline.
     */
    <T> T ask(byte[] query, Function<Incoming, T> reply);

    /**
     * Sends something that moves, switches or marks and has no reply. The guards are asked first. From here on, a
     * failure of this work says that the device may have acted.
     */
    void act(byte[] command);

    /** As {@link #act(byte[])}, and reads the reply. It is never sent twice. */
    <T> T act(byte[] command, Function<Incoming, T> reply);

    /** Says that the device has clearly turned down the last {@code act}, so that it did not act on it. */
    void notActed();

    /** The device's status byte, if the link has service requests and it has made one since the last call. */
    OptionalInt serviceRequest();

    /** Has the line brought back in step before the next question, after a restart that may have left junk in it, say. */
    void distrust();

    /** Leaves the line alone, for a device that needs time and cannot say when it is ready. */
    void pause(Duration time);

    /** From now on, sends what exceeds the first {@code burst} bytes of an exchange no faster than this. */
    void pace(int burst, int bytesPerSecond);
}
