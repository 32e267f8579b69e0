package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.CounterRule;
import org.cellwright.journal.Counters;
import org.cellwright.journal.JobState;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.Journal;
import org.cellwright.journal.JournalMove;
import org.cellwright.journal.Numbering;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Reading;
import org.cellwright.journal.StoredJob;
import org.junit.jupiter.api.Test;

class MoveTest extends SharedFixture {
    private SqlJournal local(String name) {
        return journal(base.resolve(name), Map.of("station", "pc-" + name));
    }

    private static JournalMove.Report move(SqlJournal journal) {
        return journal.move(Optional.empty(), percent -> {});
    }

    private static List<Long> counts(JournalMove.Report report) {
        return List.of(report.parts(), report.records(), report.jobs(), report.counters());
    }

    /** All of a feed that a move must keep. */
    private static List<List<Object>> story(Journal journal) {
        return journal.feed().after(0, 1000).stream()
                .map(entry -> List.<Object>of(
                        entry.id(),
                        entry.position(),
                        entry.kind(),
                        entry.time(),
                        entry.user(),
                        entry.partKey(),
                        entry.part().details(),
                        entry.part().outcome(),
                        entry.part().error(),
                        entry.part().duration(),
                        entry.part().readings()))
                .toList();
    }

    @Test
    void everythingArrivesOnceUnderTheStationsNameAndTheFileStaysAsItWas() throws Exception {
        close(open(station("two"), Map.of("SN", "x")), Outcome.MARKED);
        SqlJournal old = local("one");
        addJob(old, "job-1", Optional.of(new JobStore.RequestKey("k", "f")));
        old.counters().set("plates", 3, "olga");
        numbered(old)
                .close(Outcome.MARKED, Optional.empty(), TOOK, List.of(new Reading("cam", "3", Optional.of("\0"))));
        old.resolve(close(numbered(old), Outcome.UNKNOWN).id(), Outcome.FAILED, "ivan");
        old.addFailed(details(Map.of("LONG", "x".repeat(999))), "TIMEOUT", TOOK, List.of());
        old.jobs().change("job-1", JobState.PAUSED, "olga", "lunch");
        numbered(old);
        old.feed().advance("mqtt", 4);
        List<List<Object>> story = story(old);
        old.close();
        byte[] file = Files.readAllBytes(base.resolve("one/store/journal.db"));

        SqlJournal shared = station("one");
        assertFails(() -> numbered(shared), Reason.STORAGE, "could be marked twice", "journal:move");
        assertThat(shared.findings().toString()).contains("journal:move");
        JournalMove.Report report = move(shared);

        assertThat(counts(report)).containsExactly(4L, 7L, 1L, 1L);
        assertThat(report.conflicts()).isEmpty();
        assertThat(story(shared)).hasSize(8).startsWith(story.get(0)).containsSequence(story);
        assertThat(shared.feed().position("mqtt")).isEqualTo(4);
        assertThat(shared.unresolved())
                .extracting(part -> part.variables().get("SN"))
                .containsExactly("5");
        assertThat(shared.jobs().list(9))
                .containsExactly(
                        new StoredJob("job-1", NOW, "one", "olga", "plate", 5, JobState.PAUSED, "lunch", 3, 0));
        assertThat(shared.jobs().rows("job-1")).containsExactly(0, 1);
        assertThat(shared.jobs().recipe("job-1").text()).isEqualTo("steps: []");
        assertThat(shared.jobs().requested("k")).isPresent();
        assertThat(shared.counters().skips("plates"))
                .containsExactly(new Counters.Skip(NOW, "one", "olga", "", 1, 3, "set"));
        assertThat(sql("SELECT old_station || ' ' || old_id || '>' || part_id FROM moved_part ORDER BY part_id"))
                .containsExactly("pc-one 1>2", "pc-one 2>3", "pc-one 3>4", "pc-one 4>5");
        assertFails(() -> open(shared, Map.of("SN", "3"), "SN"), Reason.DUPLICATE, "part 2");
        assertThat(open(shared, Map.of("SN", "4"), "SN").id()).isEqualTo(6);
        assertThat(numbered(shared).variables()).containsEntry("SN", "6");

        assertThat(counts(move(shared))).containsOnly(0L);
        assertThat(shared.counters().skips("plates")).hasSize(1);
        assertThat(shared.findings().toString()).doesNotContain("journal:move");
        assertThat(base.resolve("one/store/journal.db")).hasBinaryContent(file);
    }

    @Test
    void anInterruptedMoveKeepsMarkingRefusedAndGoesOnAfterARestart() throws Exception {
        List<List<Object>> story;
        try (SqlJournal old = local("one")) {
            old.addUnasked("left");
            IntStream.range(0, 60).forEach(i -> close(open(old, Map.of("SN", "" + i), "SN"), Outcome.MARKED));
            old.feed().advance("mqtt", 110);
            story = story(old);
        }
        try (SqlJournal first = station("one")) {
            assertFails(
                    () -> first.move(Optional.empty(), percent -> {
                        if (percent > 0) {
                            throw new CellwrightException(Reason.STOPPED, "Ctrl-C");
                        }
                    }),
                    Reason.STOPPED,
                    "Ctrl-C");
        }
        SqlJournal second = station("one");
        assertFails(second::checkWritable, Reason.STORAGE, "journal:move");

        assertThat(counts(move(second))).containsExactly(10L, 21L, 0L, 0L);
        assertThat(story(second)).isEqualTo(story);
        assertThat(second.feed().position("mqtt")).isEqualTo(110);
        second.checkWritable();
    }

    @Test
    void conflictsWithAnotherStationAreKeptAndReportedEachTime() {
        SqlJournal two = station("two");
        close(numbered(two), Outcome.MARKED);
        close(open(two, Map.of("SN", "2")), Outcome.MARKED);
        two.open(
                details(Map.of()),
                digit(new CounterRule("lots", 5, 1, "01", CounterRule.Restart.NEVER), TODAY),
                Set.of());
        try (SqlJournal old = local("one")) {
            IntStream.range(0, 3).forEach(i -> close(numbered(old), Outcome.MARKED));
            old.open(details(Map.of()), digit("lots"), Set.of());
        }
        SqlJournal one = station("one");

        List<String> conflicts = move(one).conflicts();

        assertThat(conflicts).hasSize(4);
        assertThat(String.join("\n", conflicts))
                .contains(
                        "plates had given 1 of this station's values",
                        "lots had alphabet",
                        "SN=\"1\" should be unique, and is on part 4 (here 1) and on part 1 of the station two",
                        "SN=\"2\" should be unique");
        assertThat(move(one).conflicts()).isEqualTo(conflicts);
        assertThat(two.find(PartQuery.all().withVariables(Map.of("SN", "2")))).hasSize(2);
        assertThat(two.counters().list()).extracting(Counters.Status::next).containsExactly(6L, 4L);
    }

    @Test
    void aCounterThatWasOnlySetOnOneSideCountsForTodayOnTheOther() {
        Function<String, Numbering> daily =
                name -> digit(new CounterRule(name, 1, 1, CounterRule.DECIMAL, CounterRule.Restart.DAILY), TODAY);
        SqlJournal two = station("two");
        two.counters().set("a", 7, "olga");
        two.open(details(Map.of()), daily.apply("b"), Set.of());
        try (SqlJournal old = local("one")) {
            old.open(details(Map.of()), daily.apply("a"), Set.of());
            old.counters().set("b", 8, "olga");
        }

        move(station("one"));

        assertThat(two.counters().list()).extracting(Counters.Status::next).containsExactly(7L, 8L);
    }

    @Test
    void aStationSwitchedBackIsRefusedAndWhatItThenAddsCanBeMovedToo() throws Exception {
        try (SqlJournal old = local("one")) {
            addJob(old, "job-1", Optional.empty());
            close(numbered(old), Outcome.UNKNOWN);
        }
        try (SqlJournal shared = station("one")) {
            move(shared);
            shared.resolve(1, Outcome.MARKED, "olga");
            shared.jobs().change("job-1", JobState.DONE, "olga", "");
            close(numbered(shared), Outcome.MARKED);
        }
        try (SqlJournal back = local("one")) {
            assertFails(() -> numbered(back), Reason.STORAGE, "has used postgresql://127.0.0.1", "journal-spool.db");
            assertThat(back.findings()).hasSize(1);
            back.counters().set("plates", 5, "olga");
            back.resolve(1, Outcome.SCRAPPED, "ivan");
            back.jobs().change("job-1", JobState.PAUSED, "ivan", "");
            Files.delete(base.resolve("one/store/journal-spool.db"));
            close(numbered(back), Outcome.MARKED);
        }
        SqlJournal again = station("one");
        assertFails(again::checkAvailable, Reason.STORAGE, "journal:move");

        JournalMove.Report report = move(again);

        assertThat(counts(report)).containsExactly(1L, 3L, 0L, 1L);
        assertThat(report.conflicts())
                .singleElement()
                .asString()
                .contains("resolved as marked", "now reads as scrapped");
        assertThat(again.jobs().job("job-1").state()).isEqualTo(JobState.DONE);
        numbered(again);
        assertThat(again.find(PartQuery.all()))
                .extracting(part -> part.variables().get("SN"))
                .containsExactly("1", "2", "5", "6");
    }

    @Test
    void aJournalInAnotherPlaceIsNotOverlookedAndAnEmptyOneIsNoObstacle() {
        try (SqlJournal old = journal(base.resolve("one"), Map.of("url", "jdbc:sqlite:elsewhere/j.db"));
                SqlJournal empty = local("two")) {
            old.counters().set("plates", 4, "olga");
            empty.checkWritable();
        }
        SqlJournal shared = station("one");

        station("two").checkWritable();
        assertFails(shared::checkWritable, Reason.STORAGE, "j.db", "journal:move");
        assertThat(move(shared).counters()).isOne();
        assertThat(numbered(shared).variables()).containsEntry("SN", "4");
    }

    @Test
    void whatCannotBeMovedIsNamed() throws Exception {
        Path file = Files.createDirectories(base.resolve("one/store")).resolve("journal.db");
        Files.writeString(file, "notes ".repeat(100));
        SqlJournal shared = station("one");

        assertFails(() -> move(local("two")), Reason.UNSUPPORTED, "first set url");
        assertFails(() -> move(shared), Reason.STORAGE, "journal.db cannot be read", "not a database");
        assertFails(shared::checkWritable, Reason.STORAGE, "cannot be read", "rename it");
        Files.delete(file);
        assertFails(() -> move(shared), Reason.NOT_FOUND, "nothing to move");
        shared.checkWritable();
    }
}
