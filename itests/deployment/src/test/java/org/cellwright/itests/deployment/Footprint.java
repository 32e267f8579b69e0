package org.cellwright.itests.deployment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Station;

/** What a server's JVM holds, seen from outside. */
record Footprint(Station station) {
    private static final Pattern POOLED = Pattern.compile("\"cellwright-(callback|cell|doctor|sim-clock|web-\\d+)\".*");

    /** How many class loaders have a class of this name, after a full collection. */
    long copiesOf(String type) throws IOException, InterruptedException {
        return station.jcmd("GC.run", "VM.class_hierarchy " + type)
                .lines()
                .filter(line -> line.contains("--" + type + "/"))
                .count();
    }

    /** The names of our threads, but for those that end by themselves when idle. */
    List<String> threads() throws IOException, InterruptedException {
        return station.jcmd("Thread.print")
                .lines()
                .filter(line ->
                        line.startsWith("\"cellwright") && !POOLED.matcher(line).matches())
                .map(line -> line.substring(1, line.indexOf('"', 1)))
                .sorted()
                .toList();
    }

    /** How many there are of each kind, which is what they lead to without its numbers. */
    Map<String, Integer> descriptors() throws IOException {
        Map<String, Integer> kinds = new HashMap<>();
        try (Stream<Path> open =
                Files.list(Path.of("/proc", Long.toString(station.process().pid()), "fd"))) {
            for (Path link : open.toList()) {
                try {
                    kinds.merge(Files.readSymbolicLink(link).toString().replaceAll("\\d+", ""), 1, Integer::sum);
                } catch (NoSuchFileException closedMeanwhile) {
                    // It counts no longer.
                }
            }
        }
        return kinds;
    }
}
