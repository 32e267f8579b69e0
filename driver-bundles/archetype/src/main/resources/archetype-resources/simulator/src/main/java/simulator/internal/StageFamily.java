package ${package}.simulator.internal;

import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;
import org.osgi.service.component.annotations.Component;

/** The component. While it runs, a device of this family may have {@code port = sim:}. */
@Component
public final class StageFamily implements SimulatorFamily {
    @Override
    public String family() {
        return "${family}";
    }

    @Override
    public Simulator create(Options options, Bench bench) {
        return new StageSimulator(bench, options.whole("travel", 10_000, 900_000, 100_000));
    }
}
