package org.cellwright.itests.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times how soon a device is online once its driver is deployed, and whether another device notices. The build does not
 * run it; docs/hot-deployment.md has the command.
 */
class HotDeployBenchmark {
    private static final int ROUNDS = 7;
    private static final String FEATURE = "cellwright-driver-mt2";
    private static final String NOW = "echo now ((($.context bundle 0) loadClass java.lang.System) currentTimeMillis)";

    private interface Deployment {
        /** Gives the moment at which it began. */
        Instant deploy() throws IOException;
    }

    private interface Removal {
        void remove() throws IOException;
    }

    @Test
    void jarKarAndFeature(@TempDir Path folder) throws Exception {
        try (Station station = new Station(folder)) {
            // An interlock has the marker asked every 25 ms, so any pause shows in its trace.
            station.write("etc/cellwright.e10-marker.cfg", "port = sim:?speedup=50\ninput.1.name = door\n");
            station.write("etc/cellwright.cell-line.cfg", "devices = marker\ninterlock.door = door\n");
            station.write("etc/cellwright.mt2-stage.cfg", "port = sim:\n");
            station.start();
            station.awaitOnline(2);
            station.run("feature:uninstall " + FEATURE);
            byte[] jar = Jars.shipped("driver-mt2");

            timeFile(station, "stage.jar", jar);
            timeFile(station, "stage.kar", Jars.kar("stage", jar));
            time(
                    station,
                    "feature:install",
                    () -> Instant.ofEpochMilli(Long.parseLong(
                            station.run(NOW, "feature:install " + FEATURE).replaceFirst("(?s).*now (\\d+).*", "$1"))),
                    () -> station.run("feature:uninstall " + FEATURE));
        }
    }

    private static void timeFile(Station station, String name, byte[] content) throws IOException {
        time(
                station,
                name + " in deploy/",
                () -> {
                    Instant start = Instant.now();
                    station.deploy(name, content);
                    return start;
                },
                () -> Files.delete(station.file("deploy/" + name)));
    }

    private static void time(Station station, String way, Deployment deployment, Removal removal) throws IOException {
        List<Long> millis = new ArrayList<>();
        long gap = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Station.until(() -> !station.run("device:drivers").contains("mt2")
                    && !station.run("kar:list").contains("stage"));
            int logged = station.log().length();
            Instant start = deployment.deploy();
            // The log is watched, since a login would take the server's time.
            Station.until(() -> online(station, logged).isPresent());
            millis.add(Duration.between(start, online(station, logged).orElseThrow())
                    .toMillis());
            gap = Math.max(gap, longestGap(station, start));
            removal.remove();
        }
        long first = millis.get(0);
        Collections.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%s: first %d ms, median %d ms, slowest %d ms; longest gap in another device's traffic %d ms%n",
                way,
                first,
                millis.get(ROUNDS / 2),
                millis.get(ROUNDS - 1),
                gap);
    }

    private static Optional<Instant> online(Station station, int logged) throws IOException {
        return station.log()
                .substring(logged)
                .lines()
                .filter(line -> line.endsWith("stage is ONLINE"))
                .findFirst()
                .map(line -> LocalDateTime.parse(line.substring(0, 23).replace(',', '.'))
                        .atZone(ZoneId.systemDefault())
                        .toInstant());
    }

    private static long longestGap(Station station, Instant since) throws IOException {
        JsonNode trace = station.listing("device:trace marker");
        List<Instant> times =
                trace.findValuesAsText("time").stream().map(Instant::parse).toList();
        assertThat(times.get(0)).as("the trace reaches back to the deployment").isBefore(since);
        return IntStream.range(1, times.size())
                .filter(i -> times.get(i).isAfter(since))
                .mapToLong(i -> Duration.between(times.get(i - 1), times.get(i)).toMillis())
                .max()
                .orElseThrow();
    }
}
