package org.cellwright.simulator;

import org.cellwright.api.CellwrightException;
import org.osgi.annotation.versioning.ConsumerType;

/** Makes the simulators of one controller family. A whiteboard service. */
@ConsumerType
public interface SimulatorFamily {
    /** The family as in a configuration file's name, such as {@code sms60}. */
    String family();

    /**
     * Makes a controller that is switched on and idle. It is also called just to check an address, so it must touch
     * nothing but the bench, and must read every option that it knows.
     *
     * @throws CellwrightException if an option is wrong
     */
    Simulator create(Options options, Bench bench);
}
