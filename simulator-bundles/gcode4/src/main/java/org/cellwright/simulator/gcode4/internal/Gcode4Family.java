package org.cellwright.simulator.gcode4.internal;

import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.service.component.annotations.Component;

/** Offers the G-code board to the {@code sim:} transport. */
@Component
public final class Gcode4Family implements SimulatorFamily {
    @Override
    public String family() {
        return "gcode4";
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        return new Gcode4Simulator(Hardware.from(options), bench);
    }
}
