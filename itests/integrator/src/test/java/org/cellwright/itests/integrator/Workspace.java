package org.cellwright.itests.integrator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Program;
import org.cellwright.itests.harness.Program.Result;

/** An integrator's empty folder outside this repository, with this build's Maven and its settings. */
final class Workspace implements AutoCloseable {
    /** The first run on a machine downloads plugins. */
    private static final long PATIENCE_MINUTES = 6;

    private final Path home;
    private final StagedRepository repository;

    Workspace(Path folder) throws IOException {
        home = Files.createDirectory(folder.resolve("work"));
        repository = new StagedRepository(folder.resolve("repository"));
    }

    /** Copies a tree, less what a build has left in it. */
    static void copy(Path from, Path to) throws IOException {
        for (Path file : files(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    static List<Path> files(Path tree) throws IOException {
        try (Stream<Path> all = Files.walk(tree)) {
            return all.filter(Files::isRegularFile)
                    .filter(file -> !("/" + tree.relativize(file)).contains("/target/"))
                    .toList();
        }
    }

    Path file(String name) {
        return home.resolve(name);
    }

    /** Runs a script in this folder, which is also its {@code ~}. */
    void shell(String script) throws IOException, InterruptedException {
        Result result = Program.run(home, "", "sh", "-ec", script);
        assertThat(result.status()).as(result.output()).isZero();
    }

    Result maven(List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("outer.maven") + "/bin/mvn",
                "-B",
                "-ntp",
                "-Dmaven.repo.local=" + repository.folder()));
        Map.of("-s", "outer.settings", "-gs", "outer.globalSettings").forEach((option, property) -> {
            String settings = System.getProperty(property);
            if (Files.isRegularFile(Path.of(settings))) {
                command.addAll(List.of(option, settings));
            }
        });
        if (System.getProperty("outer.mode").equals("offline=true")) {
            command.add("-o");
        }
        command.addAll(arguments);
        Path log = Files.createTempFile(Files.createDirectories(Path.of("target", "maven")), "run", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        // The rest stays, since settings may refer to it.
        builder.environment()
                .keySet()
                .removeAll(Set.of("MAVEN_ARGS", "MAVEN_BASEDIR", "MAVEN_CONFIG", "MAVEN_PROJECTBASEDIR"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment()
                .merge(
                        "MAVEN_OPTS",
                        String.join(" ", Files.readAllLines(Build.root().resolve(".mvn/jvm.config"))),
                        (theirs, ours) -> theirs + " " + ours);
        Process maven = builder.start();
        try {
            maven.getOutputStream().close();
            assertThat(maven.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as("Maven ended; see %s", log)
                    .isTrue();
            return new Result(maven.exitValue(), Files.readString(log, StandardCharsets.ISO_8859_1));
        } finally {
            maven.descendants().forEach(ProcessHandle::destroyForcibly);
            maven.destroyForcibly();
        }
    }

    @Override
    public void close() throws IOException {
        repository.close();
    }
}
