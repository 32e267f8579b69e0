package org.cellwright.itests.speed;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From the start of the process to all devices online, with one controller of each family, and the use at rest. */
class StartBenchmark {
    private static final int STARTS = 5;
    private static final List<Model> MODELS = List.of(Model.E10, Model.SMS60, Model.MT2, Model.GCODE4, Model.LASERAXIS);

    @Test
    void coldWarmAndIdle(@TempDir Path folder) throws Exception {
        try (Rack rack = new Rack();
                Station station = new Station(folder)) {
            for (Model model : MODELS) {
                model.install(rack, station, model.family());
            }
            Figures.print("start | first | %.1f s", (double) start(station) / 1e9);
            Times warm = new Times();
            for (int round = 0; round < STARTS; round++) {
                station.start();
                station.onceUp("job:list");
                station.stop();
                Files.delete(station.file("data/log/karaf.log"));
                warm.add(start(station));
            }
            Figures.print(
                    "start | warm | median %.1f s, worst %.1f s", warm.median() / 1e3, warm.percentile(100) / 1e3);
            Thread.sleep(20_000);
            Figures.print("start | idle | %s", Usage.over(station, Duration.ofSeconds(20)));
        }
    }

    private static long start(Station station) throws IOException {
        long begun = System.nanoTime();
        station.launch();
        await().pollInterval(50, TimeUnit.MILLISECONDS)
                .atMost(1, TimeUnit.MINUTES)
                .until(() -> station.loggedOnline() >= MODELS.size());
        return System.nanoTime() - begun;
    }
}
