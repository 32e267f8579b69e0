package org.cellwright.driver.sms60.internal;

import java.util.List;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.kit.AxisContract;
import org.cellwright.kit.Truth;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.sms60.internal.Sms60Family;
import org.cellwright.simulator.sms60.internal.Sms60Simulator;

class ConformanceTest implements AxisContract {
    @Override
    public DeviceDriver driver() {
        return new Sms60Driver();
    }

    @Override
    public SimulatorFamily simulator() {
        return new Sms60Family();
    }

    @Override
    public List<String> settings() {
        return List.of("axis.1.stepsPerUnit = 5000", "axis.1.max = 500", "axis.1.speed = 20");
    }

    @Override
    public Truth truth(Simulation simulation) {
        return new Controller(simulation.simulator(Sms60Simulator.class));
    }

    private record Controller(Sms60Simulator sms) implements Truth {
        /** Every setting outlasts a power cut. */
        @Override
        public long memoryWrites() {
            return sms.commands().stream()
                    .filter(command -> command.matches("[^?].*=.*|MRST"))
                    .count();
        }

        @Override
        public long moves() {
            return sms.starts();
        }

        @Override
        public double position() {
            return (double) sms.physicalPosition(1) / 5000;
        }

        @Override
        public boolean moving() {
            return sms.isMoving(1);
        }
    }
}
