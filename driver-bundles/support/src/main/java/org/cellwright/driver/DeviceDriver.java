package org.cellwright.driver;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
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

    /**
     * Its place among the families that are tried on an unknown port, lowest first; empty if connecting proves nothing
     * about the device. A family whose frames can be mistaken for others' should come early, to be spared their queries.
     */
    default OptionalInt probeRank() {
        return OptionalInt.of(100);
    }

    /** A few words on each key of its own, by the key's last word. They become its metatype. */
    default Map<String, String> keyDescriptions() {
        return Map.of();
    }

    /**
     * Makes the controller for one device. Read every setting now: a key that nobody has asked for is reported as
     * unknown. Send nothing and start nothing, for this is also called just to check a configuration.
     */
    Controller create(Settings settings, Wire wire, Reports reports);
}
