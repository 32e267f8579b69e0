package ${package}.driver.internal;

import ${package}.simulator.internal.StageFamily;
import java.util.List;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.kit.AxisContract;
import org.cellwright.kit.Truth;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;

/** Inherits the tests that every axis must pass. A device with lines or a head also implements their contracts. */
class ConformanceTest implements AxisContract {
    @Override
    public DeviceDriver driver() {
        return new StageDriver();
    }

    @Override
    public SimulatorFamily simulator() {
        return new StageFamily();
    }

    @Override
    public List<String> settings() {
        return List.of("axis.1.stepsPerUnit = 100", "axis.1.max = 1000");
    }

    @Override
    public Truth truth(Simulation simulation) {
        return new Stage(simulation);
    }

    private record Stage(Simulation simulation) implements Truth {
        @Override
        public double position() {
            return number("axis.1.place") / 100.0;
        }

        @Override
        public boolean moving() {
            return Boolean.parseBoolean(simulation.state().get("axis.1.moving"));
        }

        @Override
        public long moves() {
            return number("axis.1.starts") + number("axis.2.starts");
        }

        @Override
        public long memoryWrites() {
            return number("saves");
        }

        private long number(String name) {
            return Long.parseLong(simulation.state().get(name));
        }
    }
}
