package org.cellwright.driver.mt2.internal;

import java.util.List;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.kit.AxisContract;
import org.cellwright.kit.IoContract;
import org.cellwright.kit.Truth;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.mt2.internal.Mt2Family;
import org.cellwright.simulator.mt2.internal.Mt2Simulator;

class ConformanceTest implements AxisContract, IoContract {
    @Override
    public DeviceDriver driver() {
        return new Mt2Driver();
    }

    @Override
    public SimulatorFamily simulator() {
        return new Mt2Family();
    }

    @Override
    public List<String> settings() {
        return List.of("axis.1.stepsPerUnit = 100", "axis.1.max = 1000", "axis.1.speed = 10");
    }

    @Override
    public Truth truth(Simulation simulation) {
        return new Controller(simulation.simulator(Mt2Simulator.class));
    }

    private record Controller(Mt2Simulator mt2) implements Truth {
        @Override
        public double position() {
            return (double) mt2.physicalPosition(1) / 100;
        }

        @Override
        public boolean moving() {
            return mt2.isMoving(1);
        }

        @Override
        public long moves() {
            return mt2.starts();
        }

        @Override
        public boolean output(int number) {
            return mt2.output();
        }

        @Override
        public long outputChanges() {
            return mt2.outputChanges();
        }

        @Override
        public long memoryWrites() {
            return mt2.memoryWrites();
        }
    }
}
