package org.cellwright.simulator;

import java.util.List;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** The running simulators. Any thread may call this service and what it returns. */
@ProviderType
public interface Simulators {
    /** The simulator that a device of this name used last, or else the running bus of this name. */
    Optional<Simulation> find(String device);

    /** What {@link #find} gives for each device, by name. A bus is listed once, under its own name. */
    List<Simulation> list();

    /**
     * Gives the simulator that such a device would reach, and makes it if need be: to prepare it before the device
     * connects, or to serve it.
     *
     * @param address such as {@code sim:?speedup=10}, or {@code gpib:9@sim:} for an instrument behind an adapter
     * @throws CellwrightException {@link Reason#MISCONFIGURED} for a wrong address, {@link Reason#NOT_FOUND} if the
     *     family's simulator is not installed
     */
    Simulation start(String family, String device, String address);
}
