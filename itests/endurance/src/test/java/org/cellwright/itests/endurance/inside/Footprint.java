package org.cellwright.itests.endurance.inside;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the server holds.
 *
 * @param threads without those of pools, which end by themselves when idle
 */
public record Footprint(long operations, long heapKiB, long threads, long pooled, long descriptors, long classes) {
    private static final Pattern LINE = Pattern.compile(
            "(\\d+) operations: heap (\\d+) KiB, (\\d+) threads and (\\d+) in pools, (\\d+) descriptors, (\\d+) classes");

    static Footprint measure(long operations) throws IOException {
        // The serial collector leaves some dead objects in place, except at every fourth full collection.
        long heap = Long.MAX_VALUE;
        for (int collection = 0; collection < 4; collection++) {
            ManagementFactory.getMemoryMXBean().gc();
            heap = Math.min(
                    heap,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        Set<Thread> threads = Thread.getAllStackTraces().keySet();
        long pooled = threads.stream()
                .filter(thread -> thread.getName().startsWith("cellwright-callback"))
                .count();
        try (Stream<Path> open = Files.list(Path.of("/proc/self/fd"))) {
            return new Footprint(
                    operations,
                    heap / 1024,
                    threads.size() - pooled,
                    pooled,
                    open.count(),
                    ManagementFactory.getClassLoadingMXBean().getLoadedClassCount());
        }
    }

    /** Those that a report has. */
    public static List<Footprint> in(String report) {
        return LINE.matcher(report)
                .results()
                .map(line -> IntStream.rangeClosed(1, 6)
                        .mapToLong(group -> Long.parseLong(line.group(group)))
                        .toArray())
                .map(figures -> new Footprint(figures[0], figures[1], figures[2], figures[3], figures[4], figures[5]))
                .toList();
    }

    String line() {
        return operations + " operations: heap " + heapKiB + " KiB, " + threads + " threads and " + pooled
                + " in pools, " + descriptors + " descriptors, " + classes + " classes";
    }
}
