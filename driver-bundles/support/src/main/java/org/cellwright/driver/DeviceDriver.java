package org.cellwright.driver;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A controller family. Register it as a service; each {@code cellwright.<family>-<name>.cfg} then becomes a device. */
@ConsumerType
public interface DeviceDriver {
    /** The word in the file's name: lower-case letters and digits. */
    String family();

    /** The controller, in a few words. */
    String description();

    /** The baud rates that the controller can be set to, the factory's first. */
    default List<Integer> baudRates() {
        return List.of(9600);
    }

    /** Whether several devices of this family may name one port, as nodes on a bus. */
    default boolean sharesLine() {
        return false;
    }

    /**
     * Makes the controller for one device. Read every setting now: a key that nobody has asked for is reported as
     * unknown. Send nothing and start nothing, for this is also called just to check a configuration.
     */
    Controller create(Settings settings, Wire wire, Reports reports);
}
