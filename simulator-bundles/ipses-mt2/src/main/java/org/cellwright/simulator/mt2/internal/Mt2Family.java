package org.cellwright.simulator.mt2.internal;

import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.service.component.annotations.Component;

/** Offers the MT2 to the {@code sim:} transport. */
@Component
public final class Mt2Family implements SimulatorFamily {
    @Override
    public String family() {
        return "mt2";
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        return new Mt2Simulator(Hardware.from(options), bench);
    }
}
