package org.cellwright.itests.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.itests.harness.Station.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellwright.journal.testing.PostgresCluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Two servers with one PostgreSQL database. One has marked on its own before, and the other is new. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class PlantIT {
    private static final int ROWS = 250;
    private static final String AWAY = "cannot be reached";

    @Test
    void twoServersMark500PartsFromOneCounterWhileTheDatabaseIsRestarted(@TempDir Path folder) throws Exception {
        try (PostgresCluster database = new PostgresCluster();
                Line old = new Line(folder, "A", ROWS);
                Line fresh = new Line(folder, "B", ROWS)) {
            database.createDatabase("plant", "");
            startWithoutTheDatabase(database, old, fresh);
            moveIn(database, old, fresh);

            List<Line> lines = List.of(old, fresh);
            for (Line line : lines) {
                line.server.run("job:run tag --data tags.csv --no-wait");
                until(() -> line.marks().size() > 20);
                line.holdInMidMark();
            }
            restartInMidJob(database, old, fresh);
            for (Line line : lines) {
                line.server.run("job:resume --no-wait");
            }
            for (Line line : lines) {
                awaitDone(line);
            }

            assertMetalMatchesJournal(old, fresh);
            for (Line line : lines) {
                assertThat(line.server.run("service:list") + line.server.log())
                        .doesNotContain(PostgresCluster.PASSWORD);
            }
        }
    }

    private static void startWithoutTheDatabase(PostgresCluster database, Line old, Line fresh) throws Exception {
        database.stop();
        fresh.useDatabase(database.url("plant"));
        old.server.launch();
        fresh.server.start();
        old.server.start();
        fresh.server.awaitOnline(2);
        old.server.awaitOnline(2);
        fresh.awaitAnswer("job:check tag TAG=X", AWAY);
        fresh.awaitAnswer("device:doctor", AWAY);
        database.start();
        until(() -> fresh.server.log().contains("/plant is back"));
    }

    private static void moveIn(PostgresCluster database, Line old, Line fresh) throws Exception {
        assertThat(old.server.onceUp("job:run tag TAG=OLD --count 2").status()).isZero();
        old.useDatabase(database.url("plant"));
        old.awaitAnswer("job:check tag TAG=X", "Run journal:move");
        assertThat(old.server.client("job:run tag TAG=X").output()).contains("STORAGE", "could be marked twice");

        assertThat(old.server.run("journal:move")).contains("Parts added: 2; records: 4; jobs: 1; counters raised: 1");
        assertThat(old.server.run("journal:move")).contains("Parts added: 0; records: 0; jobs: 0; counters raised: 0");
        assertThat(fresh.server.listing("counter:list").at("/0/next").asInt()).isEqualTo(3);
    }

    /** One head is in mid-mark for certain, and the other wherever it has come to. */
    private static void restartInMidJob(PostgresCluster database, Line held, Line running) throws Exception {
        running.head.inject("release");
        database.stop();
        held.head.inject("release");
        for (Line line : List.of(held, running)) {
            until(() -> line.server.log().contains("ended early: STORAGE"));
            assertThat(line.server.client("job:resume").output()).contains("STORAGE", AWAY);
        }
        held.server.run("axis:home x", "axis:move x=12");
        assertThat(held.server.listing("axis:list").at("/0/position").asDouble())
                .isEqualTo(12);

        database.start();
        for (Line line : List.of(held, running)) {
            line.awaitAnswer("job:list", "stopped");
            JsonNode job = line.lastJob();
            assertThat(job.get("message").asText()).contains(AWAY);
            assertThat(job.get("marked").asInt())
                    .isEqualTo(line.marks().size() - (line.equals(held) ? 2 : 0))
                    .isLessThan(ROWS);
        }
    }

    /** As long as parts keep coming, a slow machine is no failure. */
    private static void awaitDone(Line line) throws IOException {
        for (int parts = 50; parts <= ROWS; parts += 50) {
            int expected = parts;
            until(() -> line.marks().size() >= expected);
        }
        until(() -> !line.lastJob().get("state").asText().equals("running"));
        assertThat(line.lastJob().get("state").asText()).isEqualTo("done");
    }

    private static void assertMetalMatchesJournal(Line old, Line fresh) throws IOException {
        List<String> metal =
                Stream.concat(old.marks().stream(), fresh.marks().stream()).toList();
        List<String> marked = new ArrayList<>();
        for (JsonNode part : fresh.server.listing("journal:find")) {
            assertThat(part.get("outcome").asText()).isIn("marked", "failed");
            if (part.get("outcome").asText().equals("marked")) {
                marked.add(part.at("/variables/TAG").asText() + "-"
                        + part.at("/variables/SN").asText());
            }
        }

        assertThat(metal).hasSize(2 + 2 * ROWS).containsExactlyInAnyOrderElementsOf(marked);
        assertThat(metal).extracting(text -> text.substring(text.indexOf('-'))).doesNotHaveDuplicates();
        assertThat(metal)
                .extracting(text -> text.substring(0, text.indexOf('-')))
                .isEqualTo(Stream.of(List.of("OLD", "OLD"), old.tags(ROWS), fresh.tags(ROWS))
                        .flatMap(List::stream)
                        .toList());
    }
}
