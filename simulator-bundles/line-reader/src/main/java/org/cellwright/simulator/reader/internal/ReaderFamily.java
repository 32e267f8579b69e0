package org.cellwright.simulator.reader.internal;

import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.service.component.annotations.Component;

/** Offers a code reader to the {@code sim:} transport. */
@Component
public final class ReaderFamily implements SimulatorFamily {
    @Override
    public String family() {
        return "reader";
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        return new ReaderSimulator(options, bench);
    }
}
