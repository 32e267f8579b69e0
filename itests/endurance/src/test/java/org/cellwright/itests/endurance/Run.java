package org.cellwright.itests.endurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.cellwright.itests.endurance.inside.Launcher;
import org.cellwright.itests.endurance.inside.Plan;
import org.cellwright.itests.harness.Station;

/** A plan that is being carried out in a server, by a bundle made of the package {@code inside}. */
record Run(Station station, Plan plan) {

    static Run start(Station station, Plan plan) throws Exception {
        Manifest manifest = new Manifest();
        Map.of(
                        "Manifest-Version",
                        "1.0",
                        "Bundle-ManifestVersion",
                        "2",
                        "Bundle-SymbolicName",
                        "endurance." + plan.name(),
                        "Bundle-Activator",
                        Launcher.class.getName(),
                        "DynamicImport-Package",
                        "org.osgi.*,org.cellwright.*",
                        Plan.HEADER,
                        plan.text())
                .forEach(manifest.getMainAttributes()::putValue);
        Path classes =
                Path.of(Launcher.class.getResource("Launcher.class").toURI()).getParent();
        Path jar = station.file(plan.name() + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> files = Files.list(classes)) {
            for (Path file : files.toList()) {
                out.putNextEntry(
                        new JarEntry(Launcher.class.getPackageName().replace('.', '/') + "/" + file.getFileName()));
                Files.copy(file, out);
            }
        }
        Files.move(jar, station.file("deploy").resolve(jar.getFileName()), StandardCopyOption.ATOMIC_MOVE);
        return new Run(station, plan);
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
