package org.cellwright.itests.distribution;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Program;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Program.Result;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive as docs/installation.md has it used: unpacked elsewhere, started by its script, driven over SSH. */
@EnabledOnOs({OS.LINUX, OS.MAC})
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class InstallationIT {
    private final ObjectMapper json = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private Path home;
    private Path server;
    private int sshPort;
    private Program karaf;

    @BeforeAll
    void unpackAndStart(@TempDir Path folder) throws Exception {
        home = Files.createDirectory(folder.resolve("home"));
        server = Files.createDirectory(folder.resolve("marking cell"));
        assertThat(Program.run(home, "", "tar", "-xzf", Build.archive(), "-C", server, "--strip-components=1")
                        .status())
                .isZero();
        try (ServerSocket free = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
            sshPort = free.getLocalPort();
        }
        Path shell = server.resolve("etc/org.apache.karaf.shell.cfg");
        Files.writeString(shell, Files.readString(shell).replace("8101", Integer.toString(sshPort)));
        Files.writeString(server.resolve("etc/users.properties"), "tester = secret,_g_:admingroup\n", APPEND);
        start("server");
    }

    @AfterAll
    void kill() {
        if (karaf != null) {
            karaf.close();
        }
    }

    @Test
    void aJobRunsFromAScriptAndItsJournalSurvivesACleanStart() throws Exception {
        assertThat(listing("device:list")).isEmpty();
        for (String file : List.of("cellwright.sms60-table.cfg", "cellwright.e10-marker.cfg")) {
            Files.copy(
                    Build.root().resolve("examples/demo").resolve(file),
                    server.resolve("etc").resolve(file));
        }
        await().atMost(Program.PATIENCE_SECONDS, TimeUnit.SECONDS)
                .untilAsserted(() -> assertThat(listing("device:list").findValuesAsText("state"))
                        .containsExactly("ONLINE", "ONLINE"));

        Result job = client("job:run nameplate PART=AB-1 LOT=010 CUSTOMER=Sørensen X=1");
        assertThat(job.status()).as(job.output()).isZero();

        assertThat(Program.run(home, "", server.resolve("bin/stop")).status()).isZero();
        assertThat(karaf.awaitEnd().status()).isZero();
        karaf.close();
        start("server", "clean");

        assertThat(listing("journal:find")).singleElement().satisfies(part -> {
            assertThat(part.path("outcome").asText()).isEqualTo("marked");
            assertThat(part.at("/variables/CUSTOMER").textValue()).isEqualTo("Sørensen");
            assertThat(part.at("/variables/LOT").textValue()).isEqualTo("010");
            assertThat(part.at("/variables/SERIAL").textValue()).isEqualTo("000001");
        });
        assertPrivateTmp();
    }

    @Test
    void aFailurePrintsItsReasonAndExitsNonZero() throws Exception {
        Result refused = client("axis:move nowhere=1");

        assertThat(refused.status()).isOne();
        assertThat(refused.output()).contains("NOT_FOUND: ", "nowhere").doesNotContain("Exception", "\tat ");
    }

    @Test
    void openSshGetsInWithAKeyOnceItIsListed() throws Exception {
        assumeTrue(
                Program.run(home, "", "sh", "-c", "command -v ssh && command -v ssh-keygen")
                                .status()
                        == 0,
                "Needs OpenSSH");
        Path key = home.resolveSibling("key");
        Program.run(home, "", "ssh-keygen", "-q", "-t", "ecdsa", "-N", "", "-f", key);
        assertThat(ssh(key, "device:drivers")).isEqualTo(new Result(255, ""));

        String word = Files.readString(home.resolveSibling("key.pub")).split(" ", -1)[1];
        Files.writeString(server.resolve("etc/keys.properties"), "plc = " + word + ",_g_:operatorgroup\n", APPEND);

        Result drivers = ssh(key, "device:drivers --json");
        assertThat(drivers.status()).isZero();
        assertThat(json.readTree(drivers.output()).findValuesAsText("family")).contains("sms60", "e10");
        assertThat(ssh(key, "axis:move nowhere=1").status()).isOne();
    }

    @Test
    void theArchiveHasNoAccount() throws IOException {
        for (String file : List.of("etc/users.properties", "etc/keys.properties")) {
            assertThat(Files.readAllLines(Build.assembly().resolve(file)))
                    .allMatch(line -> line.isBlank() || line.startsWith("#") || line.startsWith("_g_"));
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void itListensOnLoopbackAloneAndNeedsNoMavenRepository() throws IOException {
        assertThat(listeningAddresses())
                .isNotEmpty()
                .allMatch(address -> address.matches("(0{16}FFFF0000)?0100007F:.*"));
        assertThat(home.resolve(".m2")).doesNotExist();
        assertPrivateTmp();
    }

    /** The first command is sent as soon as the port opens, which on a first start is before the commands exist. */
    private void start(String... arguments) throws Exception {
        karaf = new Program(
                home,
                "",
                Stream.concat(Stream.of(server.resolve("bin/karaf")), Stream.of(arguments))
                        .toArray());
        await().atMost(Program.PATIENCE_SECONDS, TimeUnit.SECONDS)
                .ignoreException(ConnectException.class)
                .until(() -> {
                    assertThat(karaf.handle().isAlive()).as(karaf.output()).isTrue();
                    new Socket(InetAddress.getLoopbackAddress(), sshPort).close();
                    return true;
                });
        assertThat(listing("device:drivers").findValuesAsText("family")).contains("sms60", "e10");
    }

    private void assertPrivateTmp() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(server.resolve("data/tmp"))))
                .isEqualTo("rwx------");
    }

    private Result client(String command) throws IOException, InterruptedException {
        return Program.run(home, command, server.resolve("bin/client"), "-b");
    }

    private JsonNode listing(String command) throws IOException, InterruptedException {
        Result result = client(command + " --json");
        assertThat(result.status()).as(result.output()).isZero();
        return json.readTree(result.output());
    }

    /** Without standard error, where ssh at times remarks that Karaf has hung up first. */
    private Result ssh(Path key, String command) throws IOException, InterruptedException {
        return Program.run(
                home,
                "",
                "sh",
                "-c",
                "exec ssh \"$@\" 2>/dev/null",
                "ssh",
                "-F",
                "/dev/null",
                "-i",
                key,
                "-p",
                sshPort,
                "-oBatchMode=yes",
                "-oIdentitiesOnly=yes",
                "-oStrictHostKeyChecking=no",
                "-oUserKnownHostsFile=/dev/null",
                "plc@127.0.0.1",
                command);
    }

    /** The server's own, in the kernel's hexadecimal, where 127.0.0.1 is 0100007F. */
    private List<String> listeningAddresses() throws IOException {
        Path process = Path.of("/proc", Long.toString(karaf.handle().pid()));
        Set<String> descriptors = new HashSet<>();
        for (File descriptor : process.resolve("fd").toFile().listFiles()) {
            try {
                descriptors.add(Files.readSymbolicLink(descriptor.toPath()).toString());
            } catch (NoSuchFileException closedMeanwhile) {
                // Then it was no listener.
            }
        }
        List<String> rows = new ArrayList<>(Files.readAllLines(process.resolve("net/tcp")));
        if (Files.exists(process.resolve("net/tcp6"))) {
            rows.addAll(Files.readAllLines(process.resolve("net/tcp6")));
        }
        return rows.stream()
                .map(row -> row.strip().split(" +", -1))
                .filter(columns -> columns[3].equals("0A") && descriptors.contains("socket:[" + columns[9] + "]"))
                .map(columns -> columns[1])
                .toList();
    }
}
