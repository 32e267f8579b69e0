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
    private static final Duration LENGTH = Duration.ofSeconds(Integer.getInteger("seconds", 90));

    @Test
    void behindAHundredCallers(@TempDir Path folder) throws Exception {
        try (Rack rack = new Rack();
                Station station = new Station(folder)) {
            Plug mt2 = Model.MT2.install(rack, station, "stage");
            Plug sms60 = Model.SMS60.install(rack, station, "table");
            Plug control = rack.plug(Model.MT2);
            station.start();
            station.awaitOnline(2);
            Deployed load = Deployed.load(station, "stops");
            Thread.sleep(5_000);
            mt2.take();
            sms60.take();
            askInALoop(control);
            print("mt2's stop", mt2.take().turnarounds((byte) 'K'));
            print("sms60's stop", sms60.take().turnarounds((byte) 'S'));
            print("bare loop's next query", control.take().turnarounds((byte) 'U'));
            assertThat(load.remove()).isZero();
        }
    }

    /** Shows what the machine itself does to a program that only reads and writes. */
    private static void askInALoop(Plug plug) {
        long start = System.nanoTime();
        try (BarePort port = new BarePort(plug.path(), 0)) {
            while (System.nanoTime() - start < LENGTH.toNanos()) {
                port.ask("U");
            }
        }
    }

    private static void print(String what, Times times) throws IOException {
        Figures.print(
                "stop | %s | %d times: median %.2f ms, 99%% %.2f ms, worst %.2f ms",
                what, times.count(), times.median(), times.percentile(99), times.percentile(100));
    }
}
