package org.cellwright.api.equipment;

import java.util.List;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.Driver;
import org.cellwright.api.device.DriverStatus;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.reader.CodeReader;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Everything that is configured on this server, by name. It lists the same objects as the service registry. Lists are
 * snapshots in a stable order, and look-ups ignore letter case.
 *
 * <p>A look-up that finds nothing throws {@link Reason#NOT_FOUND}, with the names that exist and any device whose
 * trouble might explain it.
 */
@ProviderType
public interface Equipment {
    /** The installed drivers. */
    List<Driver> drivers();

    /** Every driver that a running bundle offers, also those that are broken or have lost their family to another. */
    default List<DriverStatus> driverStatuses() {
        return List.of();
    }

    /**
     * One device per configuration, the misconfigured ones included; then those that other bundles register as a {@link
     * Device} service, such as a laser bridge.
     */
    List<Device> devices();

    List<MotionAxis> axes();

    List<MarkingHead> heads();

    List<IoPort> ioPorts();

    List<CodeReader> readers();

    Driver driver(String family);

    Device device(String name);

    MotionAxis axis(String name);

    MarkingHead head(String name);

    CodeReader reader(String name);

    /** The port that has the input or output line of this name. */
    IoPort portOf(String line);
}
