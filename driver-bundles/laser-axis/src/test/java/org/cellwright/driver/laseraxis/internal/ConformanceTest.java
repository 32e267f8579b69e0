package org.cellwright.driver.laseraxis.internal;

import java.util.List;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.kit.AxisContract;
import org.cellwright.kit.Truth;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.laseraxis.internal.LaserAxisFamily;
import org.cellwright.simulator.laseraxis.internal.LaserAxisSimulator;

class ConformanceTest implements AxisContract {
    @Override
    public DeviceDriver driver() {
        return new LaserAxisDriver();
    }

    @Override
    public SimulatorFamily simulator() {
        return new LaserAxisFamily();
    }

    /** It takes no speed, so only its own pace makes a move last. */
    @Override
    public String port() {
        return "sim:?start=500&speed=5000";
    }

    @Override
    public List<String> settings() {
        return List.of("axis.1.stepsPerUnit = 100");
    }

    @Override
    public Truth truth(Simulation simulation) {
        return new MotorBox(simulation.simulator(LaserAxisSimulator.class));
    }

    private record MotorBox(LaserAxisSimulator box) implements Truth {
        @Override
        public long memoryWrites() {
            return 0;
        }

        /** Both of its commands move. */
        @Override
        public long moves() {
            return box.commands().size();
        }

        @Override
        public double position() {
            return (double) box.physicalPosition(1) / 100;
        }

        @Override
        public boolean moving() {
            return box.isMoving(1);
        }
    }
}
