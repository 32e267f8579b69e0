package org.cellwright.itests.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.cellwright.itests.harness.Ports;
import org.cellwright.itests.harness.Program;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drivers come, go and break under one running server. Each test but the last leaves it as it found it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class HotDeploymentIT {
    private static final String FAST = "port = sim:?speedup=50\n";
    private static final String DRIVER = "org.cellwright.driver.";
    private static final int DEVICES = 5;
    private static final String RECIPE = """
            format: 1
            variables: {SN: {counter: plates, digits: 5}}
            unique: [SN]
            steps:
              - wait: {input: go, is: on, timeout: 5min}
              - move: {x: 3}
              - mark: {head: marker, layout: [{text: "${SN}", at: [10, 10], height: 3}]}
              - move: {x: 1}
            """;

    private Station station;

    @BeforeAll
    void boot(@TempDir Path folder) throws Exception {
        station = new Station(folder);
        station.addDemoCell(50);
        station.write(
                "etc/cellwright.e10-marker.cfg",
                FAST + "input.1.name = door\ninput.1.invert = on\ninput.2.name = go\n");
        station.write("etc/cellwright.mt2-stage.cfg", FAST + "axis.1.name = m\n");
        station.write("etc/cellwright.gcode4-board.cfg", FAST + "axis.1.name = g\nhome = zero\n");
        station.write("etc/cellwright.laseraxis-box.cfg", FAST + "axis.1.name = l\n");
        station.write("etc/cellwright.cell-line.cfg", "devices = table, marker\ninterlock.door = door\n");
        station.write("recipes/plate.yaml", RECIPE);
        station.start();
        station.awaitOnline(DEVICES);
        assertThat(station.onceUp("axis:home x y", "job:list", "sim:input marker 2=on")
                        .status())
                .isZero();
    }

    @AfterAll
    void shutDown() {
        station.close();
    }

    private static Stream<JsonNode> rows(JsonNode listing) {
        return StreamSupport.stream(listing.spliterator(), false);
    }

    private JsonNode row(String command, String field, String value) throws IOException {
        return rows(station.listing(command))
                .filter(row -> row.path(field).asText().equals(value))
                .findFirst()
                .orElse(new ObjectMapper().missingNode());
    }

    private JsonNode job() throws IOException {
        JsonNode jobs = station.listing("job:list");
        return jobs.get(jobs.size() - 1);
    }

    private void awaitAnotherPart() throws IOException {
        int before = job().path("marked").asInt();
        Station.until(() -> {
            JsonNode job = job();
            assertThat(job.path("state").asText()).as(job.toString()).isEqualTo("running");
            return job.path("marked").asInt() > before + 1;
        });
    }

    private void awaitDriver(String version) {
        Station.until(() -> rows(station.listing("device:drivers"))
                .anyMatch(row -> row.path("family").asText().equals("sms60")
                        && row.path("state").asText().equals("ACTIVE")
                        && row.path("version").asText().equals(version)));
    }

    private void abortJob() throws IOException {
        station.run("job:abort " + job().path("id").asText());
        Station.until(() -> job().path("state").asText().equals("aborted"));
    }

    @Test
    void aJobOutlastsEveryKindOfUpdateAndMarksEachPartOnce() throws Exception {
        byte[] shipped = Jars.shipped("driver-sms60");
        byte[] newer = Jars.withHeaders(shipped, Map.of("Bundle-Version", "9.0.1"));
        station.run("job:run plate --count 9000 --no-wait");
        awaitAnotherPart();

        station.deploy("table.jar", Jars.withHeaders(shipped, Map.of("Bundle-Version", "9.0.0")));
        awaitDriver("9.0.0");
        awaitAnotherPart();
        station.deploy("table.jar", Arrays.copyOf(newer, newer.length / 2));
        awaitDriver(Jars.header(shipped, "Bundle-Version"));
        station.deploy("table.jar", newer);
        awaitDriver("9.0.1");
        awaitAnotherPart();
        Files.delete(station.file("deploy/table.jar"));
        awaitDriver(Jars.header(shipped, "Bundle-Version"));
        awaitAnotherPart();

        // The marker also reads the cell's door.
        station.run("bundle:stop " + DRIVER + "e10");
        Station.until(() -> job().path("message").asText().contains("no driver for the family \"e10\""));
        assertThat(station.client("axis:move y=9").output()).containsAnyOf("is held by job", "INTERLOCK");
        station.run("bundle:start " + DRIVER + "e10");
        awaitAnotherPart();

        station.run("sim:input marker 2=off", "bundle:update " + DRIVER + "e10", "sim:input marker 2=on");
        awaitAnotherPart();
        station.run("bundle:restart org.cellwright.driver.sms60");
        awaitAnotherPart();
        abortJob();

        List<JsonNode> parts = rows(station.listing("journal:find")).toList();
        assertThat(parts).extracting(part -> part.path("outcome").asText()).containsOnly("marked");
        JsonNode head = station.listing("sim:list marker").get(0);
        assertThat(head.findPath("marks").asInt(-1)).as(head.toString()).isEqualTo(parts.size());
    }

    @Test
    void aJobEndsBetweenPartsIfItsRowsNoLongerFit() throws Exception {
        Path file = station.file("etc/cellwright.sms60-table.cfg");
        String before = Files.readString(file);
        station.run("job:run plate --count 9000 --no-wait");
        awaitAnotherPart();

        Files.writeString(file, before.replace("axis.1.max = 150", "axis.1.max = 2"));
        Station.until(() -> job().path("state").asText().equals("stopped"));
        assertThat(job().path("message").asText()).contains("OUT_OF_RANGE", "cannot go on");
        assertThat(station.listing("journal:find --outcome failed")).isEmpty();

        Files.writeString(file, before);
        Station.until(() -> station.client("axis:move x=3").status() == 0);
        abortJob();
    }

    @ParameterizedTest
    @CsvSource({"sms60, table, y, true", "mt2, stage, m, true", "gcode4, board, g, false", "laseraxis, box, l, false"})
    void anAxisStaysHomedOnlyWhereItsControllerVouchesForIt(String family, String device, String axis, boolean vouches)
            throws Exception {
        station.run("axis:home " + axis, "axis:move " + axis + "=5", "bundle:update " + DRIVER + family);
        station.awaitOnline(DEVICES);
        JsonNode updated = row("axis:list", "name", axis);
        assertThat(updated.path("homed").asBoolean()).isEqualTo(vouches);
        assertThat(updated.path("position").asText()).isEqualTo(vouches ? "5" : "null");

        if (vouches) {
            station.run(
                    "bundle:stop " + DRIVER + family,
                    "sim:fault " + device + " power-cycle",
                    "bundle:start " + DRIVER + family);
            station.awaitOnline(DEVICES);
            assertThat(row("axis:list", "name", axis).path("homed").asBoolean()).isFalse();
            station.onceUp("axis:home x y");
        }
    }

    @Test
    void brokenBundlesHarmNoOtherDeviceAndAreExplained() throws Exception {
        assertThat(station.run("device:doctor")).doesNotContain("ERROR");
        int logged = station.log().length();
        byte[] shipped = Jars.shipped("driver-mt2");
        Map<String, byte[]> files = Map.of(
                "stillborn.jar", Jars.faulty("stillborn"),
                "nameless.jar", Jars.faulty("nameless"),
                "rival.jar", Jars.faulty("sms60"),
                "half.jar", Arrays.copyOf(shipped, shipped.length / 2),
                "plain.jar", Jars.noBundle(),
                "future.jar",
                        Jars.withHeaders(
                                shipped,
                                Map.of(
                                        "Bundle-SymbolicName", "com.acme.future",
                                        "Import-Package", "org.cellwright.driver;version=\"[7.1,8)\",com.acme.codec")));
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            station.deploy(file.getKey(), file.getValue());
        }
        List<String> explanations = List.of(
                "has failed to start: java.lang.IllegalStateException: no licence file",
                "NoClassDefFoundError: com/acme/Names",
                "the family sms60 belongs to org.cellwright.driver.sms60",
                "it needs the package org.cellwright.driver in version 7.1 or later and below 8.0, but this"
                        + " installation has version 1.0",
                "it needs the package com.acme.codec, which no installed bundle offers");
        Station.until(() -> explanations.stream().allMatch(station.run("device:drivers")::contains));
        assertThat(row("device:drivers", "bundle", "com.acme.future")
                        .path("state")
                        .asText())
                .isEqualTo("UNRESOLVED");

        Program.Result doctor = station.client("device:doctor");
        assertThat(doctor.status()).isNotZero();
        assertThat(doctor.output()).contains(explanations).contains("half copied", "no OSGi bundle");
        Program.Result asJson = station.client("device:doctor --json");
        assertThat(asJson.status()).isOne();
        assertThat(asJson.output().strip()).endsWith("]");
        assertThat(rows(new ObjectMapper().readTree(asJson.output())))
                .isNotEmpty()
                .allMatch(finding -> !finding.path("cure").asText().isEmpty());
        station.run("axis:move x=2");

        for (String name : files.keySet()) {
            Files.delete(station.file("deploy/" + name));
        }
        Station.until(() -> station.client("device:doctor").status() == 0);
        assertThat(station.log().substring(logged)).doesNotContain(" is OFFLINE", " is CONNECTING");
    }

    @Test
    void aKarBringsItsDeviceBackAndDisturbsNoOther() throws Exception {
        int logged = station.log().length();
        station.run("feature:uninstall cellwright-driver-mt2");
        assertThat(station.client("device:doctor").output()).contains("feature:install cellwright-driver-mt2");

        station.deploy("stage.kar", Jars.kar("stage", Jars.shipped("driver-mt2")));
        station.awaitOnline(DEVICES);
        assertThat(station.log().substring(logged).lines().filter(line -> line.contains(" is OFFLINE")))
                .singleElement()
                .asString()
                .contains("stage is OFFLINE");
    }

    @Test
    @Order(Integer.MAX_VALUE)
    @EnabledOnOs(OS.LINUX)
    void fiftyUpdatesLeaveNoClassLoaderThreadOrDescriptorBehind() throws Exception {
        int port = Ports.free();
        int other = Ports.free();
        station.run("sim:serve one --family sms60 --port " + port, "sim:serve two --family mt2 --port " + other);
        station.write("etc/cellwright.sms60-far.cfg", "port = tcp://127.0.0.1:" + port + "\n");
        station.write("etc/cellwright.fragile-flop.cfg", "port = tcp://127.0.0.1:" + other + "\n");
        station.deploy("fragile.jar", Jars.faulty("fragile"));
        station.awaitOnline(DEVICES + 1);
        Station.until(() ->
                row("device:list", "name", "flop").path("message").asText().contains("OwnError"));
        station.run("job:run plate --count 1");
        Footprint footprint = new Footprint(station);
        Set<String> threads = new HashSet<>(footprint.threads());
        // The broken device opens and closes its link all the while.
        threads.addAll(
                List.of("cellwright-read tcp://127.0.0.1:" + other, "cellwright-sim-two-in", "cellwright-sim-two-out"));
        Map<String, Integer> descriptors = footprint.descriptors();

        String update = "bundle:update " + DRIVER + "sms60";
        int rounds = 5;
        for (int round = 0; round < rounds; round++) {
            station.run(Collections.nCopies(10, update).toArray(String[]::new));
            station.run("bundle:update com.acme.fragile");
            station.awaitOnline(DEVICES + 1);
            // A finished job, a trace, descriptions, and a failure that the driver's own code has made.
            assertThat(station.onceUp(
                                    "job:run plate --count 1",
                                    "device:trace table",
                                    "device:info table",
                                    "device:drivers --json")
                            .status())
                    .isZero();
            assertThat(station.client("device:do table nothing").status()).isNotZero();
        }

        // A class in the compiler's queue stays loaded.
        await().pollInSameThread().atMost(40, TimeUnit.SECONDS).untilAsserted(() -> {
            assertThat(footprint.copiesOf(DRIVER + "sms60.internal.Sms60Driver"))
                    .isEqualTo(1);
            assertThat(footprint.copiesOf(FaultyDriver.class.getName())).isEqualTo(1);
            assertThat(footprint.threads()).isSubsetOf(threads).doesNotHaveDuplicates();
            // A few come and go with SSH sessions. A leak would be one or more of a kind in each round.
            assertThat(footprint.descriptors())
                    .allSatisfy((kind, count) ->
                            assertThat(count).as(kind).isLessThan(descriptors.getOrDefault(kind, 0) + rounds));
        });
    }
}
