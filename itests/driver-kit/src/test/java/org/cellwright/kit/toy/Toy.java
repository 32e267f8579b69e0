package org.cellwright.kit.toy;

import java.util.List;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Wire;
import org.cellwright.kit.AxisContract;
import org.cellwright.kit.HeadContract;
import org.cellwright.kit.IoContract;
import org.cellwright.kit.Truth;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.Simulator;
import org.cellwright.simulator.SimulatorFamily;

/** The fixture of a toy driver. */
abstract class Toy implements AxisContract, HeadContract, IoContract {
    private final Flaw flaw;

    Toy(Flaw flaw) {
        this.flaw = flaw;
    }

    @Override
    public DeviceDriver driver() {
        return new DeviceDriver() {
            @Override
            public String family() {
                return "toy";
            }

            @Override
            public String description() {
                return "A toy";
            }

            @Override
            public Controller create(Settings settings, Wire wire, Reports reports) {
                return new ToyController(flaw, wire, reports);
            }
        };
    }

    @Override
    public SimulatorFamily simulator() {
        return new SimulatorFamily() {
            @Override
            public String family() {
                return "toy";
            }

            @Override
            public Simulator create(Options options, Bench bench) {
                return new ToySimulator(bench);
            }
        };
    }

    @Override
    public List<String> settings() {
        return List.of("axis.1.stepsPerUnit = 100", "axis.1.max = 1000", "axis.1.speed = 10");
    }

    @Override
    public Truth truth(Simulation simulation) {
        return simulation.simulator(ToySimulator.class).truth();
    }
}
