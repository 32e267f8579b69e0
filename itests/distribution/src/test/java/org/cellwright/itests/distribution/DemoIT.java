package org.cellwright.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Program;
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
    void itsAccountOpensItsAddressAndEndingTheScriptEndsItsServer() throws Exception {
        // With no part to mark, the job waits.
        Path marker = project.resolve("examples/demo/cellwright.e10-marker.cfg");
        Files.writeString(marker, Files.readString(marker).replace("present=3", "present=4"));
        try (Program demo = new Program(home, "", project.resolve("demo"), "--once")) {
            await().atMost(Program.PATIENCE_SECONDS, TimeUnit.SECONDS)
                    .until(() -> demo.output().contains("job:run"));
            ProcessHandle server = server().orElseThrow();
            try {
                Matcher page = Pattern.compile("at (http://127.0.0.1:\\d+/) - sign in as demo, password (\\S{19})\\s")
                        .matcher(demo.output());
                assertThat(page.find()).as(demo.output()).isTrue();
                await().atMost(Program.PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .ignoreException(ConnectException.class)
                        .until(() -> status(page.group(1) + "api/v1/devices", "demo:" + page.group(2)) == 200);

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

    private static int status(String address, String account) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .header(
                        "Authorization",
                        "Basic " + Base64.getEncoder().encodeToString(account.getBytes(StandardCharsets.UTF_8)))
                .build();
        return HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.discarding())
                .statusCode();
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
