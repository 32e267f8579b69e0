package org.cellwright.itests.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Times shell commands inside the distribution as it ships. The build does not run it; docs/jobs.md has the command. */
class JobsBenchmark {
    private static final int PARTS = 1_000_000;
    private static final String CLOCK = "clock = (($.context bundle 0) loadClass java.lang.System)";
    private static final String NOW = "echo time ($clock nanoTime)";

    /** Unique by a column, so that every row is compared with the others and with the journal. */
    private static final String RECIPE = """
            format: 1
            variables:
              PART: {pattern: "[A-Z0-9-]{1,20}"}
              SN: {}
              X: {}
              N: {counter: plates, digits: 7}
            unique: [PART, SN]
            steps:
              - home: [x, y]
              - move: {x: "${X}", y: 4}
              - mark:
                  head: marker
                  layout:
                    - {text: "${PART}", at: [10, 30], height: 4}
                    - {text: "${SN} ${N}", at: [10, 20], height: 3}
                    - {datamatrix: "${PART}:${SN}", at: [10, 5], size: 10}
            """;

    @Test
    void checkAndLookUp(@TempDir Path folder) throws Exception {
        try (Station station = new Station(folder)) {
            for (String file : List.of("cellwright.sms60-table.cfg", "cellwright.e10-marker.cfg")) {
                Files.writeString(station.file("etc/" + file), Build.demoConfiguration(file, "sim:"));
            }
            Files.writeString(station.file("recipes/bench.yaml"), RECIPE);
            writeRows(station.file("some.csv"), 100_000);
            writeRows(station.file("most.csv"), 1_000_000);
            station.start();
            assertThat(station.onceUp("job:check bench PART=A SN=1 X=1").output())
                    .contains("No errors");
            fillJournal(station);

            time(
                    station,
                    "first check of 100,000 rows",
                    "No errors in 100000",
                    List.of("job:check bench --data some.csv"));
            time(
                    station,
                    "next checks of 100,000 rows",
                    "No errors in 100000",
                    Collections.nCopies(3, "job:check bench --data some.csv"));
            time(
                    station,
                    "look-ups among 1,000,000 parts",
                    "marked",
                    new Random(1)
                            .ints(200, 1, PARTS)
                            .mapToObj(part -> "journal:find PART=AB-1200 SN=OLD" + part)
                            .toList());
            time(
                    station,
                    "check of 1,000,000 rows",
                    "No errors in 1000000",
                    List.of("job:check bench --data most.csv"));
        }
    }

    private static void time(Station station, String what, String answer, List<String> commands) throws Exception {
        Duration before = station.cpuTime();
        String output = station.run(CLOCK, NOW, String.join("\n" + NOW + "\n", commands), NOW);
        long cpu = station.cpuTime().minus(before).toMillis();
        assertThat(output.lines().filter(line -> line.contains(answer))).hasSameSizeAs(commands);
        long[] times = output.lines()
                .filter(line -> line.startsWith("time "))
                .mapToLong(line -> Long.parseLong(line.substring(5).strip()))
                .toArray();
        double[] millis = IntStream.range(1, times.length)
                .mapToDouble(i -> (times[i] - times[i - 1]) / 1e6)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.1f ms, slowest %.1f ms, server CPU %d ms each%n",
                what,
                millis[millis.length / 2],
                millis[millis.length - 1],
                cpu / commands.size());
    }

    private static void writeRows(Path file, int rows) throws IOException {
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("PART,SN,X\n");
            for (int row = 0; row < rows; row++) {
                out.write("AB-1200,NEW" + row + "," + row % 100 + ".5\n");
            }
        }
    }

    /** With two records for each part, as jobs would leave them. */
    private static void fillJournal(Station station) throws SQLException {
        try (Connection database = station.database();
                Statement sql = database.createStatement()) {
            sql.execute(
                    "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < " + PARTS + ")"
                            + " INSERT INTO part SELECT i, 'p' || i, 'bench', 'tester', 'old', i, 'bench', 'hash', 'marker' FROM n");
            sql.execute("INSERT INTO part_variable SELECT id, 'part', 0, 'PART', 'AB-1200', NULL FROM part");
            sql.execute("INSERT INTO part_variable SELECT id, 'sn', 1, 'SN', 'OLD' || id, NULL FROM part");
            String record = "INSERT INTO record (uid, part_id, time_ms, station, ordinal, kind, outcome)";
            sql.execute(record + " SELECT 'o' || id, id, 0, 'bench', 2 * id - 1, 'opened', 'marking' FROM part");
            sql.execute(record + " SELECT 'c' || id, id, 0, 'bench', 2 * id, 'closed', 'marked' FROM part");
        }
    }
}
