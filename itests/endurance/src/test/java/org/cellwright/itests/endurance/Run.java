package org.cellwright.itests.endurance;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.itests.endurance.inside.Launcher;
import org.cellwright.itests.endurance.inside.Plan;
import org.cellwright.itests.harness.Jar;
import org.cellwright.itests.harness.Station;

/** A plan that is being carried out in a server, by a bundle made of the package {@code inside}. */
record Run(Station station, Plan plan) {
    /** The package of a class that a class file names. */
    private static final Pattern USED_PACKAGE = Pattern.compile("(org/(?:osgi|cellwright(?!/itests))[a-z0-9/]*)/[A-Z]");

    static Run start(Station station, Plan plan) throws Exception {
        Map<String, byte[]> classes = classesInside();
        Map<String, String> headers = Map.ofEntries(
                entry("Bundle-ManifestVersion", "2"),
                entry("Bundle-SymbolicName", "endurance." + plan.name()),
                entry("Bundle-Activator", Launcher.class.getName()),
                entry("Import-Package", imports(classes.values())),
                entry(Plan.HEADER, plan.text()));
        station.deploy(plan.name() + ".jar", new Jar(headers, classes).bytes());
        return new Run(station, plan);
    }

    private static Map<String, byte[]> classesInside() throws Exception {
        Path folder =
                Path.of(Launcher.class.getResource("Launcher.class").toURI()).getParent();
        Map<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                classes.put(
                        Launcher.class.getPackageName().replace('.', '/') + "/" + file.getFileName(),
                        Files.readAllBytes(file));
            }
        }
        return classes;
    }

    /** Each is named, because a dynamic import can fail while the next run's bundle is being installed. */
    private static String imports(Collection<byte[]> classes) {
        return classes.stream()
                .flatMap(bytes -> USED_PACKAGE
                        .matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                        .results())
                .map(found -> found.group(1).replace('/', '.'))
                .distinct()
                .collect(Collectors.joining(","));
    }

    /** Waits for the end, which the run's own patience ensures, and gives the report. */
    String report() throws IOException {
        Path file = station.file(plan.name() + ".report");
        await().pollInSameThread()
                .pollInterval(100, TimeUnit.MILLISECONDS)
                .atMost(300 + plan.operations() / 20, TimeUnit.SECONDS)
                .until(() -> {
                    assertThat(station.process().isAlive())
                            .as("the server lives")
                            .isTrue();
                    String text = Files.exists(file) ? Files.readString(file).strip() : "";
                    return text.endsWith(Launcher.HELD) || text.endsWith(Launcher.FAILED);
                });
        return Files.readString(file);
    }

    /** Prints the report, and fails unless every invariant has held. */
    String passedReport() throws IOException {
        String report = report();
        System.out.println(report + "The server has used " + station.cpuTime().toSeconds() + " s of CPU time.");
        assertThat(report.contains(Launcher.HELD))
                .withFailMessage(() -> report.substring(Math.max(0, report.indexOf("With the seed"))))
                .isTrue();
        return report;
    }
}
