package org.cellwright.journal.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.cellwright.api.Reason;
import org.cellwright.journal.JobState;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.Numbering;
import org.cellwright.journal.OpenPart;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Reading;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A station whose PostgreSQL database goes away. */
class OutageTest extends SharedFixture {
    private Relay network;

    @BeforeEach
    void layCable() throws IOException {
        network = new Relay(cluster().port());
    }

    @AfterEach
    void pullCable() throws IOException {
        network.close();
    }

    @Override
    Clock clock() {
        return Clock.systemUTC();
    }

    private SqlJournal relayed(String options) {
        return journal(base, settings(network.url(database()) + "?sslmode=disable" + options, "one"));
    }

    @Test
    void whatHappensMeanwhileOutlastsARestartAndIsRecordedUnasked() throws Exception {
        SqlJournal before = relayed("");
        addJob(before, "job-1", Optional.empty());
        addJob(before, "job-2", Optional.empty());
        OpenPart part = numbered(before);
        network.cut();

        Part marked = part.close(
                Outcome.MARKED, Optional.of("a\0"), TOOK, List.of(new Reading("cam", "1", Optional.empty())));
        assertFails(before::checkAvailable, Reason.STORAGE, "cannot be reached", "nothing is marked until it is back");
        assertFails(() -> numbered(before), Reason.STORAGE, "cannot be reached");
        assertFails(
                () -> before.addFailed(details(Map.of("A", "1")), "TIMEOUT", TOOK, List.of()),
                Reason.STORAGE,
                "is added when");
        before.addUnasked("left");
        before.jobs().change("job-1", JobState.STOPPED, "olga", "away");
        assertFails(
                () -> before.jobs().change("job-1", JobState.RUNNING, "olga", ""), Reason.STORAGE, "cannot be reached");
        assertFails(
                () -> before.jobs().change("job-9", JobState.ABORTED, "olga", ""), Reason.STORAGE, "cannot be reached");
        before.close();
        // As the end of its process would.
        sql(
                "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND application_name LIKE 'cellwright %'");

        SqlJournal after = relayed("");
        assertFails(after::checkWritable, Reason.STORAGE, "cannot be reached");
        assertThat(after.findings().toString()).contains("cannot be reached", "4 records wait");
        CountDownLatch woken = new CountDownLatch(1);
        after.feed().onAdded(woken::countDown);
        network.restore();
        woken.await();

        assertThat(records()).containsExactly("opened marking", "closed marked", "failed failed", "unasked unknown");
        eventually(() -> assertThat(after.findings()).isEmpty());
        assertThat(after.find(PartQuery.all()))
                .startsWith(marked)
                .element(1)
                .extracting(Part::details)
                .isEqualTo(details(Map.of("A", "1")));
        assertThat(after.jobs().list(9))
                .extracting(job -> job.state() + " " + job.done() + " " + job.message())
                .containsExactly("STOPPED 3 away", "RUNNING 0 ");
    }

    @Test
    void aSilentDatabaseIsGivenUpAndItsLeftoverSessionEnded() throws Exception {
        SqlJournal journal = relayed("&socketTimeout=2");
        eventually(journal::checkWritable);
        OpenPart part = numbered(journal);
        network.fallSilent();

        close(part, Outcome.MARKED);
        assertFails(journal::checkAvailable, Reason.STORAGE, "cannot be reached", "timed out");
        network.restore();

        eventually(journal::checkAvailable);
        assertThat(records()).containsExactly("opened marking", "closed marked");
    }

    @Test
    void aStationThatHangsWithACounterLockedIsCutOff() {
        SqlJournal hanging = relayed("&socketTimeout=2");
        SqlJournal other = station("two");
        eventually(hanging::checkWritable);
        other.checkWritable();
        List<String> others = new ArrayList<>();

        OpenPart late = hanging.open(
                details(Map.of()),
                new Numbering(List.of(plain("plates")), TODAY, values -> {
                    if (others.isEmpty()) {
                        others.add(numbered(other).variables().get("SN"));
                    }
                    return Map.of("SN", "" + values.get("plates"));
                }),
                Set.of("SN"));

        assertThat(others).containsExactly("1");
        assertThat(late.variables()).containsEntry("SN", "2");
    }

    @ParameterizedTest
    @EnumSource(Relay.Loss.class)
    void eachWriteTakesEffectOnceWhenItsCommitIsCutAndTheDatabaseIsStillThere(Relay.Loss loss) throws Exception {
        SqlJournal journal = relayed("");
        journal.checkWritable();

        network.lose(loss, false);
        addJob(journal, "job-1", Optional.of(new JobStore.RequestKey("k", "f")));
        network.lose(loss, false);
        OpenPart part = numbered(journal);
        assertThat(part.variables()).containsEntry("SN", "1");
        assertThat(journal.find(PartQuery.all()))
                .extracting(Part::id, Part::outcome)
                .containsExactly(tuple(part.id(), Outcome.MARKING));
        network.lose(loss, false);
        close(part, Outcome.UNKNOWN);
        network.lose(loss, false);
        journal.resolve(part.id(), Outcome.MARKED, "olga");
        network.lose(loss, false);
        journal.addUnasked("left");
        network.lose(loss, false);
        journal.jobs().change("job-1", JobState.DONE, "olga", "");

        assertThat(network.commitsCut()).isEqualTo(6);
        assertThat(records()).containsExactly("opened marking", "closed unknown", "resolved marked", "unasked unknown");
        assertThat(sql("SELECT state FROM job_record ORDER BY id")).containsExactly("running", "done");
    }

    @ParameterizedTest
    @CsvSource({"ANSWER, opened marking;closed failed, 2", "REQUEST, failed failed, 1"})
    void anOpeningInDoubtEndsAsOneFailedPart(Relay.Loss loss, String records, String next) throws Exception {
        SqlJournal journal = relayed("");
        journal.checkWritable();
        network.lose(loss, true);

        assertFails(() -> numbered(journal), Reason.STORAGE, "cannot be reached");
        assertFails(
                () -> journal.addFailed(details(Map.of()), "STORAGE", TOOK, List.of()),
                Reason.STORAGE,
                "is added when");
        network.restore();

        eventually(journal::checkAvailable);
        assertThat(records()).containsExactly(records.split(";", -1));
        assertThat(journal.unresolved()).isEmpty();
        assertThat(numbered(journal).variables()).containsEntry("SN", next);
    }

    @Test
    void anEndInDoubtIsRecordedOnce() throws Exception {
        SqlJournal journal = relayed("");
        OpenPart part = numbered(journal);
        network.lose(Relay.Loss.ANSWER, true);

        close(part, Outcome.MARKED);
        network.restore();

        eventually(journal::checkAvailable);
        assertThat(records()).containsExactly("opened marking", "closed marked");
    }

    @Test
    void aCommitOutlastsACrashOfAServerThatWouldNotWaitForItsDisk() throws Exception {
        SqlJournal journal = station("one");
        OpenPart part = numbered(journal);
        cluster().crash();
        cluster().start();

        assertThat(records()).containsExactly("opened marking");
        close(part, Outcome.MARKED);
        eventually(journal::checkAvailable);
        assertThat(records()).containsExactly("opened marking", "closed marked");
    }
}
