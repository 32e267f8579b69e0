package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.util.Throwables;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.CounterRule;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Numbering;
import org.cellwright.journal.OpenPart;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.testing.PostgresCluster;
import org.junit.jupiter.api.Test;

/** Several stations in one PostgreSQL database. */
class StationsTest extends SharedFixture {
    private List<SqlJournal> stations(int count) {
        List<SqlJournal> stations =
                IntStream.range(0, count).mapToObj(i -> station("s" + i)).toList();
        stations.forEach(Journal::checkWritable);
        return stations;
    }

    private static boolean opens(Journal journal, Map<String, String> variables, String... unique) {
        try {
            close(open(journal, variables, unique), Outcome.MARKED);
            return true;
        } catch (CellwrightException e) {
            assertThat(e.reason()).as(e.describe()).isEqualTo(Reason.DUPLICATE);
            return false;
        }
    }

    @Test
    void newCountersAndNewDaysTakenInOppositeOrdersGiveEachValueOnce() {
        List<SqlJournal> stations = stations(4);
        CounterRule plain = plain("plates");
        CounterRule daily = new CounterRule("Daily", 1, 1, CounterRule.DECIMAL, CounterRule.Restart.DAILY);
        List<String> totals = new ArrayList<>();

        for (int day = 0; day < 10; day++) {
            LocalDate date = TODAY.plusDays(day);
            List<Map<String, String>> taken = atOnce(IntStream.range(0, 4)
                    .<Supplier<Map<String, String>>>mapToObj(i -> () -> stations.get(i)
                            .open(
                                    details(Map.of()),
                                    new Numbering(
                                            i % 2 == 0 ? List.of(plain, daily) : List.of(daily, plain),
                                            date,
                                            values -> Map.of(
                                                    "SN", "" + values.get("plates"), "N", "" + values.get("Daily"))),
                                    Set.of("SN"))
                            .variables())
                    .toList());
            assertThat(taken).extracting(variables -> variables.get("N")).containsExactlyInAnyOrder("1", "2", "3", "4");
            taken.forEach(variables -> totals.add(variables.get("SN")));
        }
        assertThat(totals).hasSize(40).doesNotHaveDuplicates();
        assertThat(JournalFixture.nextValue(stations.get(0), "plates")).isEqualTo(41);
    }

    @Test
    void oneStationGetsACombinationWhateverEachRecipeCallsUnique() {
        List<SqlJournal> stations = stations(4);
        for (int round = 0; round < 25; round++) {
            Map<String, String> variables = Map.of("SN", "s" + round, "TAG", "t" + round);
            assertThat(atOnce(List.<Supplier<Boolean>>of(
                            () -> opens(stations.get(0), variables, "SN"),
                                    () -> opens(stations.get(1), variables, "sn"),
                            () -> opens(stations.get(2), variables, "TAG"),
                                    () -> opens(stations.get(3), variables, "TAG", "SN"))))
                    .containsOnlyOnce(true);
        }
    }

    @Test
    void twoStationsMigrateAFreshDatabaseAtOnce() {
        String fresh = cluster().url(newDatabase(""));

        assertThat(atOnce(Stream.of("a", "b")
                        .map(name -> journal(base.resolve(name), settings(fresh, name)))
                        .<Supplier<String>>map(
                                journal -> () -> numbered(journal).variables().get("SN"))
                        .toList()))
                .containsExactlyInAnyOrder("1", "2");
    }

    @Test
    void aSecondServerWithTheSameNameIsRefusedUntilTheNameIsReleased() throws Exception {
        SqlJournal first = station("one");
        numbered(first);
        SqlJournal second = journal(base.resolve("other"), settings(url(), "one"));

        assertFails(
                second::checkWritable, Reason.STORAGE, "station one belongs to another server", "DELETE FROM station");
        first.close();
        assertFails(second::checkWritable, Reason.STORAGE, "belongs to another server");
        assertThat(records()).containsExactly("opened marking");

        sql("DELETE FROM station WHERE name = 'one'");
        eventually(() -> assertThat(second.unresolved()).hasSize(1));
        assertThat(records()).containsExactly("opened marking", "settled unknown");
    }

    @Test
    void aCopyOfAServerNeverSettlesTheOriginalsPart() throws Exception {
        SqlJournal original = station("one");
        numbered(original);
        Files.copy(
                base.resolve("one/store/server-id.txt"),
                Files.createDirectories(base.resolve("copy/store")).resolve("server-id.txt"));
        SqlJournal copy = journal(base.resolve("copy"), settings(url(), "one"));

        assertFails(copy::checkWritable, Reason.STORAGE, "station one is connected already");
        original.close();
        eventually(() -> assertFails(copy::checkWritable, Reason.STORAGE, "has a part open", "is a copy"));
        assertThat(records()).containsExactly("opened marking");
    }

    @Test
    void aServerWhoseFolderWasMovedKeepsItsName() throws Exception {
        try (SqlJournal before = station("one")) {
            close(numbered(before), Outcome.MARKED);
        }
        Files.move(base.resolve("one"), base.resolve("upgraded"));

        assertThat(numbered(journal(base.resolve("upgraded"), settings(url(), "one")))
                        .variables())
                .containsEntry("SN", "2");
    }

    @Test
    void aNewerSchemaStopsARunningStationAndItsPartIsRecordedAfterTheUpgrade() throws Exception {
        useOwnDatabase();
        SqlJournal running = station("one");
        OpenPart part = numbered(running);
        sql("INSERT INTO flyway_schema_history (installed_rank, version, description, type, script, installed_by,"
                + " execution_time, success) VALUES (99, '99', 'later', 'SQL', 'V99__later.sql', '', 1, true)");

        close(part, Outcome.MARKED);
        assertFails(running::checkAvailable, Reason.STORAGE, "newer Cellwright", "99");
        assertFails(station("two")::checkWritable, Reason.STORAGE, "newer Cellwright", "99");
        assertThat(records()).containsExactly("opened marking");

        running.close();
        sql("DELETE FROM flyway_schema_history WHERE version = '99'");
        station("one").checkWritable();
        assertThat(records()).containsExactly("opened marking", "closed marked");
    }

    @Test
    void aDatabaseThatLacksTheStationsLastPartIsRefusedForMarking() throws Exception {
        try (SqlJournal before = station("one")) {
            close(numbered(before), Outcome.MARKED);
        }
        Map<String, String> restored = settings(cluster().url(newDatabase("TEMPLATE migrated")), "one");
        try (SqlJournal after = journal(base.resolve("one"), restored)) {
            assertFails(() -> numbered(after), Reason.STORAGE, "lacks the last part", "counter:set");
            after.counters().set("plates", 2, "olga");
        }

        Files.delete(base.resolve("one/store/journal-spool.db"));
        assertThat(numbered(journal(base.resolve("one"), restored)).variables()).containsEntry("SN", "2");
    }

    @Test
    void aRoleThatDoesNotOwnTheTablesCanMark() throws Exception {
        useOwnDatabase();
        cluster().administer(database(), "CREATE ROLE line7 LOGIN PASSWORD 'seven'");
        sql("GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO line7");
        Journal journal = journal(base, Map.of("url", url(), "user", "line7", "password", "seven", "station", "line7"));

        addJob(journal, "job-1", Optional.empty());
        close(numbered(journal), Outcome.FAILED);
        assertThat(records()).containsExactly("opened marking", "closed failed");
    }

    @Test
    void aDatabaseThatIsNotUtf8IsRefused() {
        String latin = cluster().url(newDatabase("ENCODING 'LATIN1' TEMPLATE template0"));

        assertFails(journal(base, settings(latin, "one"))::checkWritable, Reason.STORAGE, "LATIN1", "UTF8");
    }

    @Test
    void aWrongPasswordIsReportedAndNeverShown() {
        SqlJournal journal = journal(
                base,
                Map.of(
                        "url",
                        url() + "?sslpassword=hunter3",
                        "user",
                        PostgresCluster.USER,
                        "password",
                        "hunter2",
                        "station",
                        "one"));

        assertThatThrownBy(journal::checkWritable)
                .hasMessageContaining("password authentication failed")
                .satisfies(e -> assertThat(Throwables.getStackTrace(e)).doesNotContain("hunter"));
        assertThat(journal.findings().toString())
                .contains("password authentication failed")
                .doesNotContain("hunter");
    }

    @Test
    void aClockThatDiffersFromTheDatabasesIsReported() {
        SqlJournal journal = station("one");
        journal.checkWritable();

        assertThat(journal.findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.problem()).contains("clock"));
    }
}
