package org.cellwright.driver.reader.internal;

import java.util.List;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.kit.ReaderContract;
import org.cellwright.kit.Truth;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.SimulatorFamily;
import org.cellwright.simulator.reader.internal.ReaderFamily;

class ConformanceTest implements ReaderContract {
    @Override
    public DeviceDriver driver() {
        return new ReaderDriver();
    }

    @Override
    public SimulatorFamily simulator() {
        return new ReaderFamily();
    }

    @Override
    public List<String> settings() {
        return List.of("trigger = LON<CR>", "stopTrigger = LOFF<CR>", "noRead = NOREAD");
    }

    /** It has no memory, and nothing that moves or switches. */
    @Override
    public Truth truth(Simulation simulation) {
        return () -> 0;
    }
}
