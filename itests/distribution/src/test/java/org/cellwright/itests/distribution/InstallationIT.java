package org.cellwright.itests.distribution;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Program;
import org.cellwright.itests.harness.Program.Result;
import org.cellwright.itests.harness.Station;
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
    private Station station;
    private Path home;

    @BeforeAll
    void unpackAndStart(@TempDir Path folder) throws Exception {
        station = new Station(folder);
        home = station.home();
        station.addAccount("vera", "looking", "viewer");
        station.addAccount("otto", "working", "operator");
        start();
    }

    @AfterAll
    void kill() {
        station.close();
    }

    @Test
    void aJobRunsFromAScriptAndItsJournalSurvivesACleanStart() throws Exception {
        assertThat(listing("device:list")).isEmpty();
        station.addDemoCell(10);
        station.awaitOnline(2);

        Result job = client("job:run nameplate PART=AB-1 LOT=010 CUSTOMER=Sørensen X=1");
        assertThat(job.status()).as(job.output()).isZero();

        assertThat(Program.run(home, "", station.file("bin/stop")).status()).isZero();
        assertThat(station.awaitEnd()).isZero();
        start("clean");

        assertThat(listing("journal:find")).singleElement().satisfies(part -> {
            assertThat(part.path("outcome").asText()).isEqualTo("marked");
            assertThat(part.at("/variables/CUSTOMER").textValue()).isEqualTo("Sørensen");
            assertThat(part.at("/variables/LOT").textValue()).isEqualTo("010");
            assertThat(part.at("/variables/SERIAL").textValue()).isEqualTo("000001");
        });
        assertPrivateTmp();
    }

    /** The other way round, Karaf's realm waits for the check, and holds up the start for 10 s. */
    @Test
    void thePasswordCheckStartsBeforeTheRealm() throws Exception {
        String starts = station.log().substring(station.log().lastIndexOf("Starting bundles:"));

        assertThat(starts).containsSubsequence(" org.cellwright.access/", " org.apache.karaf.jaas.modules/");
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
        Files.writeString(station.file("etc/keys.properties"), "plc = " + word + ",_g_:operatorgroup\n", APPEND);

        Result drivers = ssh(key, "device:drivers --json");
        assertThat(drivers.status()).isZero();
        assertThat(json.readTree(drivers.output()).findValuesAsText("family")).contains("sms60", "e10");
        assertThat(ssh(key, "axis:move nowhere=1").status()).isOne();
    }

    /** With one, a login that arrives as another connection closes can leave SSH deaf for good; see bin/setenv. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void twoThreadsTakeTheEventsOfTheSshServer() throws Exception {
        assertThat(station.jcmd("Thread.print").lines())
                .filteredOn(frame -> frame.contains("EPollPort$EventHandlerTask.run("))
                .hasSize(2);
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

    @Test
    void rolesGuardTheCommandsAlsoInAPipeAndTheLogSaysWhoAsked() throws Exception {
        assertThat(station.clientAs("vera", "looking", "axis:list", "axis:stop", "sim:list")
                        .status())
                .isZero();
        assertThat(station.clientAs("vera", "looking", "axis:move nowhere=2").output())
                .contains("FORBIDDEN: ", "operator");
        station.clientAs("vera", "looking", "echo | axis:move piped=2 | cat");
        assertThat(station.clientAs("otto", "working", "axis:move nowhere=3").output())
                .contains("NOT_FOUND: ");
        assertThat(station.clientAs("otto", "working", "account:add eve admin").output())
                .contains("FORBIDDEN: ");
        assertThat(station.clientAs("vera", "looking", "sim:input a b=on").output())
                .contains("Command not found");
        assertThat(station.clientAs("otto", "working", "scr:disable x").output())
                .contains("Command not found");

        assertThat(Files.readString(station.file("store/audit/audit.log")))
                .contains(
                        "vera (ssh 127.0.0.1): axis:stop",
                        "vera (ssh 127.0.0.1): refused: axis:move nowhere=2",
                        "vera (ssh 127.0.0.1): refused: axis:move piped=2",
                        "otto (ssh 127.0.0.1): axis:move nowhere=3");
    }

    @Test
    void passwordsAreStoredHashedHoweverTheAccountWasMade() throws Exception {
        String password = station.run("account:add mes operator --shell")
                .replaceFirst("(?s).*Password: ", "")
                .strip();

        assertThat(station.clientAs("mes", password, "device:list").status()).isZero();
        assertThat(Files.readString(station.file("etc/users.properties")))
                .doesNotContain(password, "looking", "working", Station.PASSWORD);
        assertThatIOException().isThrownBy(() -> station.clientAs("mes", "guess", "device:list"));
        station.run("account:role mes operator");
        assertThatIOException().isThrownBy(() -> station.clientAs("mes", password, "device:list"));
    }

    /** The first command goes with the first login, which on a first start is before the commands exist. */
    private void start(String... arguments) throws Exception {
        station.launch(arguments);
        assertThat(json.readTree(station.firstAnswer("device:drivers --json")).findValuesAsText("family"))
                .contains("sms60", "e10");
    }

    private void assertPrivateTmp() throws IOException {
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(station.file("data/tmp"))))
                .isEqualTo("rwx------");
    }

    private Result client(String command) throws IOException, InterruptedException {
        return Program.run(home, command, station.file("bin/client"), "-u", Station.USER, "-p", Station.PASSWORD, "-b");
    }

    private JsonNode listing(String command) throws IOException {
        return station.listing(command);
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
                station.sshPort(),
                "-oBatchMode=yes",
                "-oIdentitiesOnly=yes",
                "-oStrictHostKeyChecking=no",
                "-oUserKnownHostsFile=/dev/null",
                "plc@127.0.0.1",
                command);
    }

    /** The server's own, in the kernel's hexadecimal, where 127.0.0.1 is 0100007F. */
    private List<String> listeningAddresses() throws IOException {
        Path process = Path.of("/proc", Long.toString(station.process().pid()));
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
