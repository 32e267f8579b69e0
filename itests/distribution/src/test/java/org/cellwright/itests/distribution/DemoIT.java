package org.cellwright.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.cellwright.itests.harness.Program;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Program.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs a copy of the script beside an archive that is newer than all else, so that it builds nothing. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class DemoIT {
    private Path home;
    private Path project;

    @BeforeEach
    void copyProject(@TempDir Path folder) throws IOException {
        home = Files.createDirectory(folder.resolve("home"));
        project = folder.resolve("my project");
        copy(Build.root().resolve("demo"));
        copy(Build.root().resolve("pom.xml"));
        for (File file : Build.root().resolve("examples/demo").toFile().listFiles()) {
            copy(file.toPath());
        }
        Files.setLastModifiedTime(
                copy(Build.archive()), FileTime.from(Instant.now().plusSeconds(3600)));
    }

    @Test
    void onceMarksThreePlatesAndShowsTheJournal() throws Exception {
        Result demo = Program.run(home, "", project.resolve("demo"), "--once");

        assertThat(demo.status()).as(demo.output()).isZero();
        assertThat(demo.output())
                .containsSubsequence("3 of 3 marked", "journal:find", "Müller", "Sørensen", "Åkerlund");
        assertThat(demo.output()).doesNotContain("not found", "Error", "Exception");
        assertThat(server()).isEmpty();
    }

    @Test
    void onceExitsWithTheStatusOfAFailedJob() throws Exception {
        Path table = project.resolve("examples/demo/cellwright.sms60-table.cfg");
        Files.writeString(table, Files.readString(table).replace("axis.1.max = 150", "axis.1.max = 2"));

        Result demo = Program.run(home, "", project.resolve("demo"), "--once");

        assertThat(demo.status()).isOne();
        assertThat(demo.output()).contains("OUT_OF_RANGE");
    }

    @Test
    void endingTheScriptEndsItsServer() throws Exception {
        try (Program demo = new Program(home, "", project.resolve("demo"), "--once")) {
            await().atMost(Program.PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .until(() -> demo.output().contains("job:run"));
            ProcessHandle server = server().orElseThrow();
            try {
                demo.handle().destroy();

                assertThat(demo.awaitEnd().status()).isNotZero();
                assertThat(server.isAlive()).isFalse();
            } finally {
                server.destroyForcibly();
            }
        }
    }

    @Test
    void aMissingJdkGetsOneSentence() throws Exception {
        Result demo = Program.run(home, "", "env", "JAVA_HOME=" + home, project.resolve("demo"));

        assertThat(demo.status()).isOne();
        assertThat(demo.output()).hasLineCount(1).contains("JDK 17", "JAVA_HOME");
    }

    private Optional<ProcessHandle> server() throws IOException {
        return ProcessHandle.of(Long.parseLong(
                Files.readString(project.resolve("target/demo/karaf.pid")).strip()));
    }

    private Path copy(Path file) throws IOException {
        Path copy = project.resolve(Build.root().relativize(file));
        Files.createDirectories(copy.getParent());
        return Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    }
}
