package org.cellwright.simulator.laseraxis.internal;

import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.service.component.annotations.Component;

/** Offers the laser, which commands a bridge, to the {@code sim:} transport. */
@Component
public final class LaserFamily implements SimulatorFamily {
    @Override
    public String family() {
        return "laser";
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        return new LaserSimulator(Firmware.from(options), bench);
    }
}
