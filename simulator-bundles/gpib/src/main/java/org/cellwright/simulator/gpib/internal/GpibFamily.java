package org.cellwright.simulator.gpib.internal;

import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.service.component.annotations.Component;

/** Offers the adapter to the {@code sim:} transport. */
@Component
public final class GpibFamily implements SimulatorFamily {
    @Override
    public String family() {
        return "gpib";
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        return new GpibSimulator(bench);
    }
}
