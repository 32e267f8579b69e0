package org.cellwright.itests.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How soon a stop follows the exchange on the wire, while a hundred callers wait for that line. */
class StopBenchmark {
    private static final Duration LENGTH = Duration.ofSeconds(Integer.getInteger("seconds", 45));

    @Test
    void behindAHundredCallers(@TempDir Path folder) throws Exception {
        try (Rack rack = new Rack();
                Station station = new Station(folder)) {
            Plug mt2 = Model.MT2.install(rack, station, "stage");
            Plug sms60 = Model.SMS60.install(rack, station, "table");
            station.start();
            station.awaitOnline(2);
            Deployed load = Deployed.load(station, "stops");
            Thread.sleep(5_000);
            mt2.take();
            sms60.take();
            Thread.sleep(LENGTH.toMillis());
            print("mt2", mt2.take().turnarounds((byte) 'K'));
            print("sms60", sms60.take().turnarounds((byte) 'S'));
            assertThat(load.remove()).isZero();
        }
    }

    private static void print(String family, Times stops) throws IOException {
        Figures.print(
                "stop | %s | %d stops: median %.2f ms, 99%% %.2f ms, worst %.2f ms",
                family, stops.count(), stops.median(), stops.percentile(99), stops.percentile(100));
    }
}
