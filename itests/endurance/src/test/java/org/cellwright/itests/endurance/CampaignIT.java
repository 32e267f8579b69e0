package org.cellwright.itests.endurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellwright.itests.endurance.inside.Invariant;
import org.cellwright.itests.endurance.inside.Plan;
import org.cellwright.itests.endurance.inside.Sabotage;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** The fault campaign. docs/endurance.md has its method, and the properties for a long run. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class CampaignIT {
    private static Station station;

    @BeforeAll
    static void boot(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws Exception {
        station = new Station(folder);
        station.start();
    }

    @AfterAll
    static void end() {
        station.close();
    }

    @Test
    @Order(1)
    void everyInvariantHoldsUnderFaults() throws Exception {
        Plan plan = new Plan(
                "cell",
                Long.getLong("endurance.seed", 1),
                Long.getLong("endurance.operations", 800),
                Integer.getInteger("endurance.cells", 6),
                1,
                Integer.getInteger("endurance.upheavalMillis", 400),
                12,
                0,
                Integer.getInteger("endurance.footprints", 0),
                Sabotage.NONE);
        Run.start(station, plan).passedReport();
    }

    @Test
    @Order(2)
    void eachCheckFindsItsDefect() throws Exception {
        Map<Sabotage, Invariant> breaks = new TreeMap<>(Map.of(
                Sabotage.SECOND_MARK, Invariant.NOTHING_HAPPENS_TWICE,
                Sabotage.SECOND_MOVE, Invariant.NOTHING_HAPPENS_TWICE,
                Sabotage.WRONG_PLACE, Invariant.REPORTS_ARE_TRUE,
                Sabotage.START_AFTER_STOP, Invariant.NO_MOTION_AFTER_A_STOP,
                Sabotage.ENDLESS_MARK, Invariant.EVERY_FUTURE_COMPLETES,
                Sabotage.NO_RETURN, Invariant.EVERY_DEVICE_RETURNS));
        List<Run> runs = new ArrayList<>();
        for (Sabotage sabotage : breaks.keySet()) {
            runs.add(Run.start(station, new Plan("sabotage" + runs.size(), 1, 2000, 1, 0, 0, 1, 0, 0, sabotage)));
        }
        for (Run run : runs) {
            Sabotage sabotage = run.plan().sabotage();
            assertThat(run.report())
                    .as(sabotage.name())
                    .contains("What led up to it", "With the seed 1", breaks.get(sabotage) + " is broken");
        }
    }
}
