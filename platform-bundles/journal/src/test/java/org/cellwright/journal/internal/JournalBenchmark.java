package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Numbering;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.PartDetails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What the journal alone can take: each part is opened with a counter and a unique combination, and closed at once. */
@Timeout(300)
class JournalBenchmark extends SharedFixture {
    private static final Duration RUN = Duration.ofSeconds(3);
    private static final int MOVED = 3000;

    @Override
    Clock clock() {
        return Clock.systemUTC();
    }

    @Test
    void partsASecond() {
        SqlJournal local = journal(base, Map.of("station", "local"));
        rate(List.of(local), true);
        System.out.printf("SQLite, 1 station: %.0f parts/s%n", rate(List.of(local), true));

        useOwnDatabase();
        List<SqlJournal> stations =
                IntStream.range(0, 32).mapToObj(i -> station("line-" + i)).toList();
        stations.forEach(Journal::checkWritable);
        rate(stations.subList(0, 2), true);
        for (int count : List.of(1, 2, 8, 32)) {
            System.out.printf(
                    "PostgreSQL, %d stations: %.0f parts/s from one counter, %.0f with one each%n",
                    count, rate(stations.subList(0, count), true), rate(stations.subList(0, count), false));
        }
    }

    @Test
    void bytesAPartAndTheSpeedOfAMove() throws Exception {
        try (SqlJournal local = journal(base.resolve("line-1"), Map.of("station", "line-1"))) {
            IntStream.range(0, MOVED).forEach(row -> mark(local, "plates", row));
        }
        useOwnDatabase();
        String size = "SELECT pg_database_size(current_database())";
        long empty = Long.parseLong(sql(size).get(0));
        long start = System.nanoTime();

        assertThat(station("line-1").move(Optional.empty(), percent -> {}).parts())
                .isEqualTo(MOVED);

        System.out.printf("journal:move: %.0f parts/s%n", MOVED * 1e9 / (System.nanoTime() - start));
        long moved = Long.parseLong(
                sql("SELECT pg_total_relation_size('moved_part')").get(0));
        System.out.printf(
                "Bytes a part: %d in SQLite, %d in PostgreSQL%n",
                Files.size(base.resolve("line-1/store/journal.db")) / MOVED,
                (Long.parseLong(sql(size).get(0)) - empty - moved) / MOVED);
    }

    private static double rate(List<SqlJournal> stations, boolean oneCounter) {
        long start = System.nanoTime();
        List<List<String>> serials = atOnce(stations.stream()
                .<Supplier<List<String>>>map(station -> () -> {
                    List<String> marked = new ArrayList<>();
                    while (System.nanoTime() - start < RUN.toNanos()) {
                        marked.add(mark(station, oneCounter ? "plates" : station.station(), marked.size()));
                    }
                    return marked;
                })
                .toList());
        long took = System.nanoTime() - start;
        List<String> all = serials.stream().flatMap(List::stream).toList();
        assertThat(new HashSet<>(all)).hasSameSizeAs(all);
        return all.size() * 1e9 / took;
    }

    private static String mark(Journal journal, String counter, int row) {
        PartDetails details = new PartDetails(
                "operator",
                "20260304-050607-0a1b2c3d",
                row,
                "nameplate",
                "5e".repeat(32),
                Map.of("PART", "AB-1200", "LOT", "000417"),
                List.of("marker"));
        Numbering numbering = new Numbering(
                List.of(JournalFixture.plain(counter)),
                TODAY,
                values -> Map.of("SN", counter + "/" + values.get(counter)));
        return close(journal.open(details, numbering, Set.of("SN")), Outcome.MARKED)
                .variables()
                .get("SN");
    }
}
