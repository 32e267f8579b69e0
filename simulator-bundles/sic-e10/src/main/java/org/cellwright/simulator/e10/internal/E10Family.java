package org.cellwright.simulator.e10.internal;

import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.service.component.annotations.Component;

/** Offers the e10 to the {@code sim:} transport. */
@Component
public final class E10Family implements SimulatorFamily {
    @Override
    public String family() {
        return "e10";
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        return new E10Simulator(Setup.from(options), bench);
    }
}
