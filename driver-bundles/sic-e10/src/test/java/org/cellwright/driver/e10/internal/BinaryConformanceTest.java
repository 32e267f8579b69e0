package org.cellwright.driver.e10.internal;

import java.util.List;
import java.util.Map;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.kit.HeadContract;
import org.cellwright.kit.IoContract;
import org.cellwright.kit.Truth;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.e10.internal.E10Family;
import org.cellwright.simulator.e10.internal.E10Simulator;

class BinaryConformanceTest implements HeadContract, IoContract {
    @Override
    public DeviceDriver driver() {
        return new E10Driver();
    }

    @Override
    public SimulatorFamily simulator() {
        return new E10Family();
    }

    @Override
    public List<String> shortTimeouts() {
        return List.of("markTimeout = 1s");
    }

    @Override
    public MarkRequest storedFile(String text) {
        return MarkRequest.file("PLATE", Map.of("SN", text));
    }

    @Override
    public Truth truth(Simulation simulation) {
        return new Controller(simulation.simulator(E10Simulator.class));
    }

    private record Controller(E10Simulator e10) implements Truth {
        @Override
        public long marks() {
            return e10.starts();
        }

        @Override
        public boolean marking() {
            return e10.isInCycle();
        }

        @Override
        public List<String> marked() {
            return e10.marks().stream()
                    .filter(mark -> mark.whole() && !mark.dryRun())
                    .map(mark -> String.join("", mark.texts()))
                    .toList();
        }

        @Override
        public boolean output(int number) {
            return e10.output(number);
        }

        @Override
        public long outputChanges() {
            return e10.outputChanges();
        }

        @Override
        public long memoryWrites() {
            return e10.memoryWrites();
        }
    }
}
