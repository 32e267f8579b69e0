package org.cellwright.simulator.sms60.internal;

import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.service.component.annotations.Component;

/** Offers the SMS 60 to the {@code sim:} transport. */
@Component
public final class Sms60Family implements SimulatorFamily {
    @Override
    public String family() {
        return "sms60";
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        return new Sms60Simulator(Hardware.from(options), bench);
    }
}
