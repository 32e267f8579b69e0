package org.cellwright.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.itests.harness.Station.until;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cellwright.itests.harness.Program.Result;
import org.cellwright.itests.harness.Station;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.e10.internal.E10Family;
import org.cellwright.simulator.internal.SimTransport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** One job on a server that is killed at each point of a part's life. The head is simulated here, and outlives it. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class KillIT {
    private static final int PRESENT = 3;
    private static final int ARMED = 4;
    private static final int TAKEN = 5;

    /** The second wait uses the counter, so the part is opened before it. */
    private static final String RECIPE = """
            format: 1
            variables:
              TAG: {}
              N: {counter: plates, digits: 3}
            unique: [TAG]
            steps:
              - wait: {input: marker.in3, timeout: 10min}
              - wait: {input: marker.in4, timeout: "${N}0min"}
              - mark:
                  head: marker
                  layout:
                    - {text: "${TAG}-${N}", at: [10, 10], height: 3}
              - wait: {input: marker.in5, timeout: 10min}
            """;

    private final SimTransport simulators = new SimTransport(new E10Family());
    private final Simulation head = simulators.start("e10", "marker", "sim:?speedup=20");
    private Station station;

    @BeforeEach
    void unpack(@TempDir Path folder) throws Exception {
        station = new Station(folder);
        Files.writeString(
                station.file("etc/cellwright.e10-marker.cfg"),
                "port = " + head.serve(0).address() + "\n");
        Files.writeString(station.file("recipes/tag.yaml"), RECIPE);
        Files.writeString(station.file("tags.csv"), "\uFEFFTAG;Note\r\n000123;a\r\n1E5;b\r\n010;c\r\n");
    }

    @AfterEach
    void end() {
        station.close();
        simulators.close();
    }

    @Test
    void noKillRepeatsANumberOrLeavesAMarkUnrecorded() throws Exception {
        killBeforeTheRecord();
        killBeforeTheStart();
        killDuringTheMark();
        killBeforeTheClosingRecord();

        station.start();
        assertRefusedFor(3, "job:run tag TAG=NEW");
        head.setInput(TAKEN, true);
        String output = station.run(
                "journal:resolve 3 marked",
                "job:resume",
                "job:run tag --dry-run TAG=DRY",
                "counter:set plates=10",
                "job:run tag TAG=NEW",
                "job:list",
                "journal:export '" + station.file("parts.csv") + "'",
                "journal:find --json");

        assertThat(output).containsPattern("tag +\\| done +\\| 3 +\\| 3 +\\| 2 ");
        List<String> parts = new ArrayList<>();
        for (JsonNode part : new ObjectMapper().readTree(output.substring(output.indexOf("[\n")))) {
            parts.add(part.at("/variables/TAG").asText() + "-"
                    + part.at("/variables/N").asText() + " "
                    + part.path("outcome").asText() + " "
                    + part.path("resolvedBy").asText());
        }
        assertThat(parts)
                .containsExactly(
                        "000123-001 failed tester",
                        "000123-002 scrapped tester",
                        "1E5-003 marked tester",
                        "010-004 marked null",
                        "NEW-010 marked null");
        assertThat(marks()).containsExactly("000123-002", "1E5-003", "010-004", "NEW-010");
        assertThat(state("starts")).as("four marks and a dry run").isEqualTo("5");
        assertThat(Files.readAllLines(station.file("parts.csv"))).hasSize(6);
    }

    private void killBeforeTheRecord() throws Exception {
        station.start();
        Result started = station.onceUp(
                "job:check tag --data tags.csv",
                "job:preview tag --data tags.csv",
                "job:run tag --data tags.csv --no-wait");
        assertThat(started.output()).contains("No errors in 3 parts", "<svg", "is running");
        assertThat(records()).isEmpty();

        station.kill();
        Files.delete(station.file("recipes/tag.yaml"));
        Files.delete(station.file("tags.csv"));
    }

    private void killBeforeTheStart() throws Exception {
        head.setInput(PRESENT, true);
        station.start();
        assertThat(station.onceUp("job:list", "job:resume --no-wait").output()).contains("interrupted", "is running");
        until(() -> records().equals(List.of("marking")));

        station.kill();
        assertThat(state("starts")).isEqualTo("0");
        Files.writeString(station.file("recipes/tag.yaml"), RECIPE);
    }

    private void killDuringTheMark() throws Exception {
        head.setInput(ARMED, true);
        head.inject("hold", Map.of("at", "mid-mark"));
        station.start();
        assertRefusedFor(1, "job:resume");
        station.run("journal:resolve 1 unmarked", "job:resume --no-wait");
        until(() -> state("held").equals("on"));

        station.kill();
        until(() -> !head.connected());
        head.inject("release");
        until(() -> state("cycle").equals("off"));
    }

    private void killBeforeTheClosingRecord() throws Exception {
        station.start();
        assertRefusedFor(2, "job:resume");
        assertThat(state("starts")).isEqualTo("1");
        station.run("journal:resolve 2 scrapped", "job:resume --no-wait");
        until(() -> marks().size() == 2 && state("cycle").equals("off"));
        // The server speaks again only once it has seen the head return.
        int heard = head.received().length;
        until(() -> head.received().length > heard);
        assertThat(records()).endsWith("scrapped", "marking");

        station.kill();
    }

    private void assertRefusedFor(int unknownPart, String command) {
        Result refused = station.onceUp(command);
        assertThat(refused.output()).contains("BUSY: ", "journal:resolve " + unknownPart);
        assertThat(refused.status()).isOne();
    }

    private String state(String key) {
        return head.state().get(key);
    }

    /** What is in the metal. */
    private List<String> marks() {
        return IntStream.rangeClosed(1, Integer.parseInt(state("marks")))
                .filter(mark -> state("mark." + mark + ".dryRun").equals("off"))
                .mapToObj(mark -> state("mark." + mark + ".text"))
                .toList();
    }

    private List<String> records() throws SQLException {
        List<String> outcomes = new ArrayList<>();
        try (Connection database = station.database();
                Statement statement = database.createStatement();
                ResultSet rows = statement.executeQuery("SELECT outcome FROM record ORDER BY id")) {
            while (rows.next()) {
                outcomes.add(rows.getString(1));
            }
        }
        return outcomes;
    }
}
