package org.cellwright.itests.speed;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Many MT2s on one server, at rest and with all of them moving. */
class ScaleBenchmark {
    private static final Duration SPAN = Duration.ofSeconds(Integer.getInteger("seconds", 10));

    static IntStream counts() {
        return Stream.of(System.getProperty("controllers", "1,20,200,1000").split(",", -1))
                .mapToInt(Integer::parseInt);
    }

    @ParameterizedTest
    @MethodSource("counts")
    void idleAndMoving(int count, @TempDir Path folder) throws Exception {
        try (Rack rack = new Rack();
                Station station = new Station(folder)) {
            List<Plug> plugs = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                plugs.add(Model.MT2.install(rack, station, "stage" + i));
            }
            station.launch();
            Station.until(() -> station.loggedOnline() >= count);
            Thread.sleep(SPAN.toMillis());
            Figures.print("scale | %d idle | %s", count, Usage.over(station, SPAN));

            Deployed load = Deployed.load(station, "moves");
            Thread.sleep(SPAN.toMillis());
            deadTimes(rack, plugs);
            Duration rackBefore = rack.cpuTime();
            Usage moving = Usage.over(station, SPAN);
            double rackPercent =
                    100.0 * (double) rack.cpuTime().minus(rackBefore).toNanos() / (double) SPAN.toNanos();
            Times dead = deadTimes(rack, plugs);
            Figures.print(
                    "scale | %d moving | %s; %d moves, %d failed; dead time median %.1f ms, 90%% %.1f ms; simulators %.0f%% of a core",
                    count, moving, dead.count(), load.remove(), dead.median(), dead.percentile(90), rackPercent);
        }
    }

    private static Times deadTimes(Rack rack, List<Plug> plugs) {
        Times all = new Times();
        rack.call(() -> plugs.stream().map(Plug::takeNow).toList()).forEach(seen -> all.addAll(seen.deadTimes));
        return all;
    }
}
