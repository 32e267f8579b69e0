package org.cellwright.itests.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.cellwright.itests.harness.Station;

/** What a server's process uses over some time. */
record Usage(double percentOfCore, long residentMegabytes, long threads) {
    static Usage over(Station station, Duration span) throws IOException, InterruptedException {
        Duration before = station.cpuTime();
        long start = System.nanoTime();
        Thread.sleep(span.toMillis());
        double percent =
                100.0 * (double) station.cpuTime().minus(before).toNanos() / (double) (System.nanoTime() - start);
        String status = Files.readString(Path.of("/proc/" + station.process().pid() + "/status"));
        return new Usage(percent, field(status, "VmRSS") * 1024 / 1_000_000, field(status, "Threads"));
    }

    private static long field(String status, String name) {
        return Long.parseLong(status.replaceFirst("(?s).*" + name + ":\\s*(\\d+).*", "$1"));
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%.1f%% of a core, %d MB, %d threads", percentOfCore, residentMegabytes, threads);
    }
}
