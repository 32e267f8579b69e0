package org.cellwright.simulator.laseraxis.internal;

import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.service.component.annotations.Component;

/** Offers the motor box to the {@code sim:} transport. */
@Component
public final class LaserAxisFamily implements SimulatorFamily {
    @Override
    public String family() {
        return "laseraxis";
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        return new LaserAxisSimulator(Hardware.from(options), bench);
    }
}
