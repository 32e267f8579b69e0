package org.cellwright.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.JobStatus;
import org.cellwright.jobs.internal.FakeCell.FakeMark;
import org.cellwright.jobs.internal.data.Row;
import org.cellwright.journal.JobState;
import org.cellwright.journal.Numbering;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.PartDetails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobResumeTest extends JobFixture {
    /** Three rows, marked as their lot and a serial number. */
    private JobRequest list() {
        write("p.csv", "LOT\n010\nø\nC\n");
        return recipe("variables: {LOT: {}, N: {counter: c}}\nunique: [LOT]\nsteps:\n- wait: {input: part_present}\n- "
                        + MARK.replace("${SN}", "${LOT}-${N}"))
                .withData("p.csv");
    }

    /** The second row's mark is started, and its end never reported. */
    private Job secondRowUnknown() {
        cell.marks.add(() -> new FakeMark(FakeCell.done(), FakeCell.done(), FakeCell.done()));
        cell.marks.add(() -> FakeMark.refused(new CellwrightException(Reason.TIMEOUT, "no end", true)));
        Job job = start(list());
        assertThat(failure(job).getMessage()).contains("job:resume " + job.id());
        return job;
    }

    /** Returns once the first part waits for its input, which the result then gives. */
    private Job waiting(CompletableFuture<Void> input) {
        CompletableFuture<Void> reached = new CompletableFuture<>();
        cell.scripted.put("await true", () -> {
            reached.complete(null);
            return input;
        });
        Job job = start(list());
        reached.join();
        return job;
    }

    @ParameterizedTest
    @CsvSource({"marked, 010-1 ø-2 C-3, 3", "scrapped, 010-1 ø-2 C-3, 2", "unmarked, 010-1 ø-2 ø-3 C-4, 3"})
    void aResolvedJobGoesOnAtTheRightRowAfterARestartWithoutItsFiles(String decision, String marks, int good)
            throws IOException {
        Job job = secondRowUnknown();
        Files.delete(base.resolve("recipes/r.yaml"));
        write("p.csv", "LOT\nother\n");
        restart(Clock.systemUTC());
        assertRefused(() -> resume(job), Reason.BUSY, "part 2 (row 2 of job", "journal:resolve 2");

        journal.resolve(2, Outcome.parseDecision(decision), "olga");
        resume(job).finished().join();

        assertThat(marked()).containsExactly(marks.split(" ", -1));
        assertThat(jobs.list(10))
                .extracting(JobStatus::state, JobStatus::done, JobStatus::marked)
                .containsExactly(tuple(JobState.DONE, 3, good));
        assertThat(parts())
                .extracting(part -> part.details().recipeHash())
                .containsOnly(parts().get(0).details().recipeHash());
        assertThat(parts())
                .extracting(part -> part.details().user())
                .startsWith("operator")
                .endsWith("olga");
        assertRefused(() -> resume(job), Reason.INVALID_INPUT, "is done");
    }

    @Test
    void anUnknownPartKeepsNewJobsOffItsHeadEvenAfterAnAbort() {
        jobs.abort(secondRowUnknown().id(), "olga");

        assertRefused(twoParts(MARK), Reason.BUSY, "journal:resolve 2");
        assertRefused(twoParts(MARK).asDryRun(), Reason.BUSY, "journal:resolve 2");
        start(twoParts("home: x")).finished().join();
    }

    @Test
    void aFailedRowIsMadeAgainWithANewNumber() {
        cell.marks.add(() -> FakeMark.refused(new CellwrightException(Reason.DEVICE_ERROR, "no such file")));
        Job job = start(list());
        failure(job);

        resume(job).finished().join();

        assertThat(marked()).containsExactly("010-1", "010-2", "ø-3", "C-4");
    }

    @Test
    void aPauseActsAfterThePartAndResumingChecksWhatIsLeft() {
        CompletableFuture<Void> input = new CompletableFuture<>();
        Job job = waiting(input);
        jobs.pause(job.id(), "ivan");
        assertRefused(() -> resume(job), Reason.BUSY, "still running");
        assertThat(job.status().message()).contains("paused after this part");

        input.complete(null);

        assertThat(failure(job).describe()).startsWith("STOPPED: The job was paused by ivan");
        assertThat(jobs.list(0))
                .extracting(JobStatus::state, JobStatus::done)
                .containsExactly(tuple(JobState.PAUSED, 1));
        assertThat(cell.log).containsExactly("await true", "mark");
        write("q.csv", "LOT\nC\n");
        start(list().withData("q.csv")).finished().join();
        assertRefused(() -> resume(job), Reason.DUPLICATE, "p.csv line 4");
    }

    @Test
    void anAbortActsAfterThePartAndForGood() {
        CompletableFuture<Void> input = new CompletableFuture<>();
        Job job = waiting(input);
        jobs.abort(job.id(), "ivan");
        jobs.pause(job.id(), "olga");

        input.complete(null);

        assertThat(failure(job).getMessage()).contains("aborted by ivan").doesNotContain("job:resume");
        assertThat(outcomes()).containsExactly(Outcome.MARKED);
        assertRefused(() -> resume(job), Reason.INVALID_INPUT, "is aborted");
        assertThat(jobs.list(0)).isEmpty();
    }

    @Test
    void aJobWhoseEndWasNeverRecordedIsInterrupted() {
        CompletableFuture<Void> input = new CompletableFuture<>();
        Job job = waiting(input);
        journal.close();
        input.complete(null);
        failure(job);
        restart(Clock.systemUTC());

        assertThat(jobs.list(10)).extracting(JobStatus::state).containsExactly(JobState.INTERRUPTED);
        resume(job).finished().join();
        assertThat(marked()).containsExactly("010-1", "ø-2", "C-3");
    }

    @Test
    void progressTellsPartsCycleAndTimeLeft() {
        CompletableFuture<Void> second = new CompletableFuture<>();
        FakeMark held = FakeMark.running();
        cell.marks.add(() -> new FakeMark(FakeCell.done(), FakeCell.done(), FakeCell.done()));
        cell.marks.add(() -> {
            second.complete(null);
            return held;
        });
        Job job = start(list());
        second.join();

        JobStatus status = jobs.list(1).get(0);
        held.lastDot().complete(null);
        held.finished().complete(null);

        assertThat(status.done()).isOne();
        assertThat(status.timeLeft()).contains(status.cycleTime().orElseThrow().multipliedBy(2));
        job.finished().join();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void aWallClockThatJumpsUpsetsNoDwellNoCycleTimeAndNoOrder(int direction) {
        AtomicLong hours = new AtomicLong();
        InstantSource jumping =
                () -> Instant.parse("2030-01-01T00:00:00Z").plus(Duration.ofHours(hours.addAndGet(direction)));
        restart(jumping.withZone(ZoneOffset.UTC));
        List<String> ids = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            Job job = start(twoParts("dwell: 20ms", MARK));
            job.finished().join();
            ids.add(job.id());
        }

        assertThat(jobs.list(10)).map(JobStatus::id).isEqualTo(ids);
        assertThat(parts()).map(part -> part.variables().get("SN")).containsExactly("1", "2", "3", "4");
        assertThat(parts())
                .allSatisfy(part -> assertThat(part.duration().orElseThrow())
                        .isBetween(Duration.ofMillis(20), Duration.ofMinutes(10)));
    }

    @Test
    void aFinishedJobIsNotKeptInMemory() {
        WeakReference<Job> ended = new WeakReference<>(start(twoParts(MARK)));
        while (ended.get() != null) {
            assertThat(Thread.interrupted()).as("the test's time is up").isFalse();
            System.gc();
            LockSupport.parkNanos(20_000_000);
        }
        assertThat(jobs.list(10)).map(JobStatus::state).containsExactly(JobState.DONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000, 2001})
    void storedRowsComeBackExactly(int count) {
        List<Row> rows = IntStream.range(0, count)
                .mapToObj(i -> new Row("line " + i, List.of("A", "Ø"), List.of("0" + i, " \n😀")))
                .toList();

        assertThat(new StoredRows(StoredRows.write(rows))).isEqualTo(rows);
    }

    @Test
    void aRowThatAnEarlierRunStillHasInHandIsNotMadeAgain() {
        fail("await true", Reason.TIMEOUT);
        Job job = start(twoParts("wait: {input: part_present}", MARK));
        failure(job);
        journal.open(
                new PartDetails("operator", job.id(), 1, "r", "", Map.of(), List.of("marker")),
                new Numbering(List.of(), LocalDate.EPOCH, values -> Map.of()),
                Set.of());

        assertRefused(() -> resume(job), Reason.BUSY, "still has part 2 in hand");
    }

    @Test
    void anAbortThatComesWhileTheEndIsRecordedIsNotLost() throws InterruptedException {
        AtomicInteger writesLeft = new AtomicInteger(Integer.MAX_VALUE);
        CompletableFuture<String> id = new CompletableFuture<>();
        Thread abort = new Thread(() -> jobs.abort(id.join(), "ivan"));
        InstantSource time = () -> {
            if (writesLeft.decrementAndGet() == 0) {
                abort.start();
                while (abort.isAlive() && abort.getState() != Thread.State.BLOCKED) {
                    Thread.onSpinWait();
                }
            }
            return Instant.EPOCH;
        };
        restart(time.withZone(ZoneOffset.UTC));
        CompletableFuture<Void> input = new CompletableFuture<>();
        Job job = waiting(input);
        id.complete(job.id());

        // The part's record, then the job's.
        writesLeft.set(2);
        input.completeExceptionally(new CellwrightException(Reason.TIMEOUT, "no part"));
        failure(job);
        abort.join();

        assertRefused(() -> resume(job), Reason.INVALID_INPUT, "is aborted");
    }
}
