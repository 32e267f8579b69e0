package org.cellwright.shell.internal.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.device.Driver;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.api.transport.Port;
import org.cellwright.api.transport.Transport;
import org.cellwright.journal.Journal;
import org.cellwright.shell.internal.Services;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;

class DoctorTest {
    @TempDir
    Path base;

    private final List<Object> registered = new ArrayList<>();
    private final List<BundleReport> bundles = new ArrayList<>();
    private final Services services = new Services() {
        @Override
        public <T> List<T> all(Class<T> type) {
            return registered.stream().filter(type::isInstance).map(type::cast).toList();
        }
    };

    private static <T> T fake(Class<T> type, Map<String, Object> answers) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
            if (answers.get(method.getName()) instanceof RuntimeException failure) {
                throw failure;
            }
            return answers.get(method.getName());
        }));
    }

    private static String text(List<Finding> findings) {
        return findings.stream()
                .map(each -> each.severity() + " " + each.subject() + ": " + each.problem() + " -> " + each.cure())
                .collect(Collectors.joining("\n"));
    }

    private Folders folders() {
        return new Folders(base, base.resolve("etc"), base.resolve("data"), base.resolve("system"));
    }

    private Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(base.resolve(name).getParent());
        return Files.write(base.resolve(name), content);
    }

    private void installed(String name) {
        bundles.add(new BundleReport(1, name, "1.0.0", false, BundleReport.State.ACTIVE, List.of()));
    }

    private String device(String port, DeviceState state, Reason reason, String message) {
        DeviceStatus status = new DeviceStatus(state, Optional.of(reason), message, Instant.EPOCH);
        Device device = fake(Device.class, Map.of("name", "table", "family", "mt2", "port", port, "status", status));
        registered.add(fake(Equipment.class, Map.of("devices", List.of(device))));
        return text(new DeviceCheck(services, folders()).findings());
    }

    private String etc() {
        Driver driver = fake(Driver.class, Map.of("family", "sms60"));
        registered.add(fake(Equipment.class, Map.of("drivers", List.of(driver))));
        return text(new EtcCheck(folders(), bundles, services).findings());
    }

    private static byte[] jar(String headers, String entry, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] manifest = ("Manifest-Version: 1.0\n" + headers).getBytes(StandardCharsets.UTF_8);
        try (JarOutputStream out = new JarOutputStream(bytes, new Manifest(new ByteArrayInputStream(manifest)))) {
            out.putNextEntry(new JarEntry(entry));
            out.write(content);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sim:|MISCONFIGURED|NOT_FOUND|no driver|feature:install cellwright-driver-mt2
            gpib:9@sim:|MISCONFIGURED|MISCONFIGURED|no installed transport takes it|does not carry cellwright-transport-gpib
            COM3|MISCONFIGURED|MISCONFIGURED|no installed transport takes it|cellwright-transport-serial
            tpc://a:1|MISCONFIGURED|MISCONFIGURED|no installed transport takes it|correct the port
            sim:|MISCONFIGURED|MISCONFIGURED|install the feature cellwright-simulator-mt2|does not carry cellwright-simulator-mt2
            sim:|MISCONFIGURED|MISCONFIGURED|baud: wrong|correct its file
            sim:|OFFLINE|INTERNAL|it threw|a defect in its driver
            sim:|OFFLINE|TIMEOUT|silent|check its power
            sim:|FAULT|DEVICE_ERROR|jammed|device:do table reset
            """)
    void aDeviceThatDoesNotWorkGetsItsCure(String port, DeviceState state, Reason reason, String message, String cure)
            throws IOException {
        Files.createDirectories(base.resolve("system/org/cellwright/cellwright-driver-mt2"));

        assertThat(device(port, state, reason, message))
                .startsWith("ERROR table: it is " + state)
                .contains(message, cure);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aNumberedPortIsGivenItsLastingName() throws IOException {
        Path node = write("dev/ttyUSB0", new byte[0]);
        Path link = Files.createSymbolicLink(base.resolve("dev/usb-FTDI"), node);
        registered.add(fake(Transport.class, Map.of("ports", List.of(new Port(link.toString(), "")))));

        assertThat(device("gpib:9@" + node, DeviceState.ONLINE, Reason.INTERNAL, ""))
                .startsWith("WARNING table: " + node)
                .endsWith("write " + link + " in its place");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cellwright.sms60-a.cfg.txt|rename it to cellwright.sms60-a.cfg
            cellwright.sms60-a.cfg.cfg|rename it to cellwright.sms60-a.cfg
            celwright.sms60-a.cfg|rename it to cellwright.sms60-a.cfg
            Cellwrite.sms60-a.cfg|rename it to cellwright.sms60-a.cfg
            cellwright_sms60-a.cfg|rename it to cellwright.sms60-a.cfg
            org.cellwright.sms60-a.cfg|rename it to cellwright.sms60-a.cfg
            sms60-a.cfg|rename it to cellwright.sms60-a.cfg
            cell-line.cfg|rename it to cellwright.cell-line.cfg
            cellwright.cell.cfg|rename it to cellwright.cell-<name>.cfg
            cellwright.web-main.cfg|rename it to cellwright.web.cfg
            cellwright.jornal.cfg|did you mean cellwright.journal.cfg?
            cellwright.cell-line.cfg|so no interlock works
            cellwright.mqtt.cfg|does not carry cellwright-mqtt
            """)
    void aFileThatNothingReadsIsAnError(String name, String words) throws IOException {
        write("etc/" + name, new byte[0]);

        assertThat(etc()).startsWith("ERROR etc/" + name).contains(words);
    }

    @Test
    void properFilesAndBackupsAreLeftAlone() throws IOException {
        installed("org.cellwright.laser.bridge");
        for (String name : List.of(
                "cellwright.sms60-a.cfg",
                "cellwright.sms60-a.cfg.bak",
                "cellwright.sms60-b.cfg.removed",
                "cellwright.laserbridge-c.cfg",
                "org.apache.karaf.shell.cfg",
                "config.properties")) {
            write("etc/" + name, new byte[0]);
        }

        assertThat(etc()).isEmpty();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void passwordsThatOthersCanReadAreNamedButNotShown() throws IOException {
        installed("org.cellwright.journal");
        installed("org.cellwright.mqtt");
        Map<String, String> files = Map.of(
                "users.properties",
                        "# x = y\nolga = hunter2,_g_:a\r\nvera = {HASH}abc,_g_:a\nmes = ${env:M},_g_:a\n_g_\\:a = group,admin\n",
                "cellwright.journal.cfg", "Password = hunter2\n",
                "cellwright.mqtt.cfg", "password = ${env:SECRET}\n");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = write("etc/" + file.getKey(), file.getValue().getBytes(StandardCharsets.UTF_8));
            Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-r--r--"));
        }
        Files.setPosixFilePermissions(base.resolve("etc"), PosixFilePermissions.fromString("rwxr-xr-x"));

        assertThat(etc())
                .contains(
                        "chmod 600 etc/users.properties", "chmod 600 etc/cellwright.journal.cfg", "of olga is in plain")
                .doesNotContain("hunter2", "vera", "of mes", "mqtt");
        Files.setPosixFilePermissions(base.resolve("etc"), PosixFilePermissions.fromString("rwx------"));
        assertThat(etc()).doesNotContain("chmod");
    }

    @Test
    void filesInDeployThatBroughtNothingAreExplained() throws IOException {
        installed("fine");
        byte[] driver = jar("Bundle-SymbolicName: lost\nImport-Package: org.cellwright.driver\n", "a", new byte[1]);
        write("deploy/README", new byte[0]);
        write("deploy/a.jar", jar("Bundle-SymbolicName: fine;singleton:=true\nBundle-Version: 1\n", "a", new byte[1]));
        write("deploy/b.jar", driver);
        write("deploy/c.jar", Arrays.copyOf(driver, 50));
        write("deploy/d.jar", jar("", "a", new byte[1]));
        write("deploy/e.kar", jar("", "repository/lost.jar", driver));
        write("deploy/f.zip", driver);
        write("deploy/cellwright.mt2-a.cfg", new byte[0]);

        assertThat(new DeployCheck(folders().deploy(), bundles).findings())
                .extracting(
                        finding -> finding.subject() + " " + finding.problem().replaceFirst(" \\(.*|[:,].*", ""))
                .containsExactly(
                        "deploy/b.jar its bundle lost 0.0.0 has not been installed",
                        "deploy/c.jar it is damaged or only half copied",
                        "deploy/cellwright.mt2-a.cfg configuration does not belong here",
                        "deploy/d.jar it is no OSGi bundle",
                        "deploy/e.kar its driver lost 0.0.0 has not been installed",
                        "deploy/f.zip it is not installed");
    }

    @Test
    void aJavaThatIsTooOldIsNamed() {
        Requirement java = fake(
                Requirement.class,
                Map.of(
                        "getNamespace",
                        "osgi.ee",
                        "getDirectives",
                        Map.of("filter", "(&(osgi.ee=JavaSE)(version=21))")));
        Capability offered = fake(
                Capability.class,
                Map.of("getAttributes", Map.of("osgi.ee", "JavaSE", "version", List.of("11.0.0", "17.0.0"))));

        assertThat(new Need(java).unmet(List.of(offered)))
                .isEqualTo("it needs JavaSE in version 21, but this installation has version 17.0");
    }

    @Test
    void aJournalThatCannotBeWrittenAndAFullDiskAreErrors() {
        registered.add(fake(Journal.class, Map.of("checkWritable", new CellwrightException(Reason.STORAGE, "locked"))));

        assertThat(text(new JournalCheck(services).findings()))
                .startsWith("ERROR journal")
                .contains("locked");
        assertThat(Stream.of(10L, 400L, 600L)
                        .map(free -> DiskCheck.room("store/", free * 1_000_000).map(Finding::severity)))
                .containsExactly(
                        Optional.of(Finding.Severity.ERROR), Optional.of(Finding.Severity.WARNING), Optional.empty());
    }

    @Test
    void aFaultThatSeveralChecksMeetIsToldOnce() {
        List<Finding> found = List.of(
                Finding.error("etc/web.cfg", "no text", "general"),
                Finding.error("etc/journal.cfg", "no text", "general"),
                Finding.error("journal", "no job runs: etc/journal.cfg: no text", "mend"),
                Finding.error("etc/web.cfg", "etc/web.cfg: no text", "its own"),
                Finding.error("journal", "etc/journal.cfg: no text", "again"),
                Finding.error("etc/mqtt.cfg", "no text", "another file"));

        assertThat(text(new Doctor(Map.of("all", () -> found), Duration.ofMinutes(1))
                                .examine()
                                .join())
                        .lines())
                .containsExactly(
                        "ERROR journal: no job runs: etc/journal.cfg: no text -> mend",
                        "ERROR etc/web.cfg: no text -> its own",
                        "ERROR etc/mqtt.cfg: no text -> another file");
    }

    @Test
    void aCheckThatThrowsOrHangsIsAFindingAndSilencesNoOther() {
        CompletableFuture<List<Finding>> never = new CompletableFuture<>();
        Map<String, HealthCheck> checks = new LinkedHashMap<>();
        checks.put("sound", () -> List.of(Finding.warning("a", "b", "c")));
        checks.put("hanging", never::join);
        checks.put("throwing", () -> {
            throw new NoClassDefFoundError("gone");
        });

        assertThat(text(new Doctor(checks, Duration.ofSeconds(2)).examine().join()))
                .containsSubsequence("hanging: its check gave no answer", "throwing: its check failed", "WARNING a: b");
        never.complete(List.of());
    }
}
