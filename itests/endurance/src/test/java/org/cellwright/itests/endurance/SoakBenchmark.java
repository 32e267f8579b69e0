package org.cellwright.itests.endurance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.cellwright.itests.endurance.inside.Footprint;
import org.cellwright.itests.endurance.inside.Plan;
import org.cellwright.itests.endurance.inside.Sabotage;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Weighs a server through a million operations. The build does not run it; docs/endurance.md has the command. */
class SoakBenchmark {
    private static final int FOOTPRINTS = 10;

    @Test
    void heapThreadsAndDescriptorsStayFlat(@TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws Exception {
        Plan plan = new Plan(
                "soak",
                Long.getLong("endurance.seed", 1),
                Long.getLong("endurance.operations", 1_000_000),
                Integer.getInteger("endurance.cells", 6),
                0,
                5000,
                20,
                Integer.getInteger("endurance.extraSteps", 100),
                FOOTPRINTS,
                Sabotage.NONE);
        try (Station station = new Station(folder)) {
            station.start();
            List<Footprint> footprints = Footprint.in(Run.start(station, plan).passedReport());
            // Traces, caches and the simulators' records of commands fill up at first.
            Footprint warm = footprints.get(FOOTPRINTS / 2);
            Footprint last = footprints.get(FOOTPRINTS - 1);
            assertThat(last.heapKiB()).isLessThan(warm.heapKiB() * 21 / 20);
            assertThat(last.threads()).isLessThanOrEqualTo(warm.threads() + 10);
            assertThat(last.descriptors()).isLessThanOrEqualTo(warm.descriptors() + 5);
        }
    }
}
