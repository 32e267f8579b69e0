package org.cellwright.itests.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the platform adds to a part: all the time for which a head waits for the server, from one mark to the next. */
class PartBenchmark {
    private static final int PARTS = Integer.getInteger("parts", 100);
    private static final String RECIPE = """
        format: 1
        variables:
          SERIAL: {counter: plates, digits: 6}
        unique: [SERIAL]
        steps:
          - mark: {head: marker, layout: [{text: "${SERIAL}", at: [1, 1], height: 1}]}
        """;

    @Test
    void numberedAndRecorded(@TempDir Path folder) throws Exception {
        try (Rack rack = new Rack();
                Station station = new Station(folder)) {
            Plug head = Model.E10.atPace(10).install(rack, station, "marker");
            station.write("recipes/plate.yaml", RECIPE);
            station.start();
            station.awaitOnline(1);
            assertThat(station.onceUp("job:run plate --count 20").status()).isZero();
            head.take();
            station.run("job:run plate --count " + (PARTS + 1));
            Times added = head.take().hostTimes;
            assertThat(added.count()).isEqualTo(PARTS);
            Figures.print(
                    "part | %d parts: median %.1f ms, 90%% %.1f ms, worst %.1f ms",
                    PARTS, added.median(), added.percentile(90), added.percentile(100));
        }
    }
}
