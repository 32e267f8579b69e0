package org.cellwright.driver.gcode4.internal;

import java.util.List;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.kit.AxisContract;
import org.cellwright.kit.IoContract;
import org.cellwright.kit.Truth;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.gcode4.internal.Gcode4Family;
import org.cellwright.simulator.gcode4.internal.Gcode4Simulator;

class ConformanceTest implements AxisContract, IoContract {
    private static final int ADDRESS = 0xFF;

    @Override
    public DeviceDriver driver() {
        return new Gcode4Driver();
    }

    @Override
    public SimulatorFamily simulator() {
        return new Gcode4Family();
    }

    @Override
    public List<String> settings() {
        return List.of("home = zero", "outputs = 0", "lead = 5", "axis.1.max = 900");
    }

    @Override
    public Truth truth(Simulation simulation) {
        return new Board(simulation.simulator(Gcode4Simulator.class));
    }

    private record Board(Gcode4Simulator line) implements Truth {
        @Override
        public double position() {
            return (double) line.physicalPosition(ADDRESS).x() / 1000;
        }

        @Override
        public boolean moving() {
            return line.isMoving(ADDRESS);
        }

        @Override
        public long moves() {
            return line.starts(ADDRESS);
        }

        @Override
        public boolean output(int number) {
            return (line.outputs(ADDRESS) >> (number - 1) & 1) == 1;
        }

        @Override
        public long outputChanges() {
            return line.outputChanges(ADDRESS);
        }

        @Override
        public long memoryWrites() {
            return line.parameterUpdates(ADDRESS);
        }
    }
}
