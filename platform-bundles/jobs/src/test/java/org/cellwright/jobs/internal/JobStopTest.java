package org.cellwright.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Operation;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.internal.FakeCell.FakeMark;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.PartQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobStopTest extends JobFixture {
    private final FakeMark mark = FakeMark.running();

    /** Returns once the job's first mark is under way. */
    private Job marking() {
        CompletableFuture<Void> reached = new CompletableFuture<>();
        cell.marks.add(() -> {
            reached.complete(null);
            return mark;
        });
        Job job = start(twoParts("home: x", MARK, "move: {x: 0}"));
        reached.join();
        return job;
    }

    private void endMark() {
        mark.lastDot().complete(null);
        mark.finished().complete(null);
    }

    private void ask(Operation.Kind kind, String device, Caller caller) {
        holds.check(new Operation(kind, device, device, caller));
    }

    @Test
    void aJobHoldsItsDevicesUntilItEnds() {
        Job job = marking();

        assertThatThrownBy(() -> ask(Operation.Kind.MOVE, "TABLE", Caller.ANONYMOUS))
                .hasMessageContaining("held by job " + job.id());
        assertThatCode(() -> ask(Operation.Kind.MOVE, "other", Caller.ANONYMOUS))
                .doesNotThrowAnyException();
        assertRefused(twoParts(MARK), Reason.BUSY, "marker is held by job");
        assertThat(jobs.running()).containsExactly(job);

        endMark();
        job.finished().join();
        job.stop();
        assertThatCode(() -> ask(Operation.Kind.MOVE, "table", Caller.ANONYMOUS))
                .doesNotThrowAnyException();
        assertThat(jobs.running()).isEmpty();
        assertThat(cell.log).doesNotContain("stop table");
    }

    @Test
    void aStopWaitsForAMarkThatRunsOnAndStartsNothingMore() {
        fail("stop marker", Reason.UNSUPPORTED);
        Job job = marking();

        job.stop();
        assertThat(job.finished()).isNotDone();
        assertThatThrownBy(() -> ask(Operation.Kind.MOVE, "table", cell.lastCaller))
                .hasMessageContaining("stopped");
        endMark();

        assertThat(failure(job).describe()).startsWith("STOPPED").doesNotContain("Stopping marker failed");
        assertThat(outcomes()).containsExactly(Outcome.MARKED);
        assertThat(cell.log).containsExactly("home x", "mark", "stop table", "stop marker");
    }

    @Test
    void anotherCallerMayResumeAPausedMarkAndNothingElse() {
        Job job = marking();
        job.stop();

        assertThatCode(() -> ask(Operation.Kind.MARK, "marker", Caller.ANONYMOUS))
                .doesNotThrowAnyException();
        assertThatThrownBy(() -> ask(Operation.Kind.OUTPUT, "marker", Caller.ANONYMOUS))
                .hasMessageContaining("held");
        mark.lastDot().complete(null);
        assertThatThrownBy(() -> ask(Operation.Kind.MARK, "marker", Caller.ANONYMOUS))
                .hasMessageContaining("held");
        endMark();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dwell: 1h", "wait: {input: part_present, timeout: 1h}"})
    void aStopEndsAWaitAndNamesADeviceThatDidNotStop(String step) {
        cell.scripted.put("await true", CompletableFuture::new);
        fail("stop marker", Reason.LINK_LOST);

        Job job = jobs.start(twoParts(step, MARK), new JobListener() {
            @Override
            public void stepStarted(Job running, int row, String started) {
                running.stop();
            }
        });

        assertThat(failure(job).describe()).startsWith("STOPPED").contains("Stopping marker failed");
        assertThat(outcomes()).containsExactly(Outcome.FAILED);
        assertThat(cell.log).doesNotContain("mark", RELEASE);
    }

    @Test
    void noWorkFollowsAStopWheneverItComes() {
        JobRequest request = recipe("steps: [{set: {clamp: on}}, {mark: {head: marker, file: A}}]")
                .withCount(1000);
        for (int round = 0; round < 25; round++) {
            cell.log.clear();
            Job job = jobs.start(request, new JobListener() {
                @Override
                public void stepStarted(Job running, int row, String started) {
                    running.stop();
                }
            });
            job.finished().exceptionally(stopped -> null).join();
            assertThat(cell.log.stream()
                            .dropWhile(work -> !work.startsWith("stop"))
                            .skip(1))
                    .isEmpty();
        }
        assertThat(journal.find(PartQuery.all().withOutcome(Outcome.MARKED).first(25_000)))
                .hasSameSizeAs(cell.requests);
    }

    @Test
    void leavingStopsTheJobAndWaitsForItsRecord() {
        cell.scripted.put("stop marker", () -> {
            mark.lastDot().completeExceptionally(new CellwrightException(Reason.STOPPED, "aborted", true));
            return FakeCell.done();
        });
        marking();

        jobs.close(Duration.ofSeconds(30));

        assertThat(outcomes()).containsExactly(Outcome.UNKNOWN);
        assertRefused(twoParts(MARK), Reason.STOPPED, "shut down");
    }

    @Test
    void leavingDoesNotWaitForEver() {
        Job job = marking();

        jobs.close(Duration.ZERO);

        assertThat(job.finished()).isNotDone();
        endMark();
        assertThat(failure(job).reason()).isEqualTo(Reason.STOPPED);
    }
}
