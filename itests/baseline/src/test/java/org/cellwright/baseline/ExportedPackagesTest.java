package org.cellwright.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the jars that this build has made to the baseline in api/. */
class ExportedPackagesTest {
    private static final Path ROOT = Path.of("../..");
    private static final Path BASELINE = Path.of("api");
    private static final String KIT = "itests/driver-kit";
    private static final Pattern MODULE = Pattern.compile("<module>(api-bundle|\\w+-bundles/.*|" + KIT + ")</module>");
    private static final Pattern EXPORT =
            Pattern.compile("(?:^|,)(org\\.cellwright[\\w.]*);(?:[^;]*;)*?version=\"([\\d.]+)\"");

    private final Classes classes = new Classes();
    private final Map<String, String> versions = new TreeMap<>();

    @Test
    void theyKeepThePromisesOfTheLastRelease() throws IOException {
        List<PackageApi> current = exportedPackages();
        assertThat(current).extracting(PackageApi::name).contains("org.cellwright.api", "org.cellwright.kit");
        if (Boolean.getBoolean("baseline.renew")) {
            renew(current);
        }
        List<PackageApi> released = new ArrayList<>();
        for (Path file : list(BASELINE)) {
            released.add(PackageApi.parse(Files.readString(file)));
        }
        assertThat(released).isNotEmpty();
        List<String> problems = Compatibility.problems(released, current);
        assertThat(problems)
                .withFailMessage(
                        "The API breaks its baseline (see docs/compatibility.md):%n%s", String.join("\n", problems))
                .isEmpty();
    }

    private static void renew(List<PackageApi> current) throws IOException {
        for (Path file : list(Files.createDirectories(BASELINE))) {
            Files.delete(file);
        }
        for (PackageApi exported : current) {
            Files.writeString(BASELINE.resolve(exported.name() + ".txt"), exported.text());
        }
    }

    private List<PackageApi> exportedPackages() throws IOException {
        Matcher modules = MODULE.matcher(Files.readString(ROOT.resolve("pom.xml")));
        while (modules.find()) {
            if (Files.isDirectory(ROOT.resolve(modules.group(1) + "/src/main/java"))) {
                read(modules.group(1));
            }
        }
        return versions.entrySet().stream()
                .map(exported -> classes.describe(exported.getKey(), exported.getValue()))
                .toList();
    }

    private void read(String module) throws IOException {
        String ending = "-" + System.getProperty("cellwright.version") + ".jar";
        Path file = list(ROOT.resolve(module + "/target")).stream()
                .filter(path -> path.toString().endsWith(ending))
                .findFirst()
                .orElseThrow(() -> new AssertionError(module + " has no jar; run mvn verify from the root"));
        try (FileSystem jar = FileSystems.newFileSystem(file);
                InputStream manifest = Files.newInputStream(jar.getPath("META-INF/MANIFEST.MF"))) {
            String header = new Manifest(manifest).getMainAttributes().getValue("Export-Package");
            if (header != null || module.equals(KIT)) {
                classes.addAll(jar.getPath("org/cellwright"));
            }
            if (module.equals(KIT)) {
                addPublicPackages(jar);
            } else if (header != null) {
                EXPORT.matcher(header.replaceAll(";uses:=\"[^\"]*\"", ""))
                        .results()
                        .forEach(export -> versions.put(export.group(1), export.group(2)));
            }
        }
    }

    /** The kit is no bundle, so all of it that is not internal counts as exported. */
    private void addPublicPackages(FileSystem jar) throws IOException {
        try (Stream<Path> files = Files.walk(jar.getPath("org/cellwright"))) {
            files.filter(path -> path.toString().endsWith(".class"))
                    .map(path -> String.valueOf(path.getParent()).replace('/', '.'))
                    .filter(name -> !name.contains(".internal"))
                    .forEach(name -> versions.put(name, classes.version(name).orElse("1.0.0")));
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
