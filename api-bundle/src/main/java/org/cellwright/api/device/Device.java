package org.cellwright.api.device;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.cellwright.api.Caller;
import org.cellwright.api.Subscription;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One configured controller. Its axes, head and lines are services of their own. What only this family can do is
 * offered as parameters and actions, so that a user interface needs no knowledge of the driver.
 */
@ProviderType
public interface Device {
    String name();

    /** The controller family, as in the name of its configuration file. */
    String family();

    /** The configured address, or empty text if the configuration has none. */
    String port();

    DeviceStatus status();

    /** What the controller said about itself (model, firmware, serial number); empty until it has. */
    Map<String, String> identity();

    /** The counts of its line. */
    default DeviceStatistics statistics() {
        return DeviceStatistics.NONE;
    }

    List<Parameter> parameters();

    /** Reads a parameter from the controller. The value has the Java type of the parameter's {@link ValueType}. */
    CompletableFuture<Object> get(String parameter);

    /**
     * Writes a parameter. The value is checked as by {@link ValueType#convert} before anything is sent. Completes when
     * the controller has taken it.
     */
    default CompletableFuture<Void> set(String parameter, Object value) {
        return set(parameter, value, false);
    }

    /** As {@link #set(String, Object)}; with force, it also writes a parameter that is {@code FORCED}. */
    CompletableFuture<Void> set(String parameter, Object value, boolean force);

    List<Action> actions();

    /** Runs an action, once. Completes at its end, with a text for the user that may be empty. */
    CompletableFuture<String> run(String action, Map<String, ?> arguments);

    /** Reads every setting, and whatever else the family stores. */
    CompletableFuture<Backup> backup();

    /**
     * Checks a whole backup, then writes the entries in which the controller differs, and gives their names. If a
     * {@code FORCED} setting differs, nothing is written without force.
     */
    CompletableFuture<List<String>> restore(Backup backup, boolean force);

    /**
     * Sends bytes as they are, past the driver and the soft limits but not past the guards, and gives what arrives in
     * the time to listen. The driver then learns the controller's state anew. For commissioning, not for production.
     */
    CompletableFuture<byte[]> send(byte[] bytes, Duration listen);

    /**
     * Halts everything on this controller that can be halted, and cancels what waits. No guard is asked. Completes when
     * all is at rest; otherwise it fails with a sentence that names what may still be running.
     */
    CompletableFuture<Void> stop();

    /** The most recent traffic, oldest first. */
    List<TraceEntry> trace();

    /** Reports all further traffic, under the rules for listeners. */
    Subscription followTrace(Consumer<TraceEntry> follower);

    /** This device, acting on behalf of a caller whom the guards will see. */
    Device as(Caller caller);
}
