package org.cellwright.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.cell.CellStop;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.JobListener;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.internal.run.Signals;
import org.cellwright.journal.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobSignalsTest extends JobFixture {
    private Job dwelling() {
        CompletableFuture<Void> reached = new CompletableFuture<>();
        Job job = jobs.start(twoParts("home: x", "dwell: 1h", MARK), new JobListener() {
            @Override
            public void stepStarted(Job running, int row, String step) {
                if (step.startsWith("dwell")) {
                    reached.complete(null);
                }
            }
        });
        reached.join();
        return job;
    }

    @ParameterizedTest
    @CsvSource({
        "stop, STOPPED, table was stopped by ivan",
        "interlock, INTERLOCK, the door is open",
        "emergency, EMERGENCY_STOP, marker is FAULT",
        "panel, STOPPED, did not start"
    })
    void anyonesStopEndsADwellWithoutFinally(String signal, Reason reason, String words) {
        Job job = dwelling();
        Signals signals = jobs.signals();

        switch (signal) {
            case "stop" -> signals.stopRequested("table", Caller.named("ivan"));
            case "interlock" ->
                signals.cellStopped(new CellStop("c", List.of("TABLE"), reason, words, false, Instant.EPOCH));
            case "emergency" ->
                signals.statusChanged(
                        "marker", new DeviceStatus(DeviceState.FAULT, Optional.of(reason), "", Instant.EPOCH));
            default -> signals.unaskedMark("marker");
        }

        assertThat(failure(job).describe()).startsWith(reason + ": ").contains(words, "finally did not run");
        assertThat(cell.log).containsExactly("home x", "stop table", "stop marker");
    }

    @Test
    void itsOwnStopsAndThoseOfOtherDevicesLeaveAJobAlone() {
        dwelling();

        jobs.signals().stopRequested("table", cell.lastCaller);
        jobs.signals().stopRequested("elsewhere", Caller.ANONYMOUS);

        assertThat(cell.log).containsExactly("home x");
    }

    @Test
    void anUnaskedMarkIsUnknownEvenIfTheJournalWasAwayAtFirst() throws IOException {
        write("store", "in the way");
        jobs.signals().unaskedMark("marker");
        Files.delete(base.resolve("store"));

        assertRefused(twoParts(MARK), Reason.BUSY, "part 1 (an unasked mark of marker)");

        assertThat(outcomes()).containsExactly(Outcome.UNKNOWN);
        journal.resolve(1, Outcome.SCRAPPED, "olga");
        start(twoParts(MARK)).finished().join();
    }

    @Test
    void noStepFollowsAStopThatTheListenerHasNotHeardYet() {
        cell.scripted.put("home x", () -> {
            holds.stopping("TABLE", Caller.named("ivan"));
            return FakeCell.done();
        });
        Job job = start(twoParts("home: x", MARK));
        assertThat(failure(job).describe()).startsWith("STOPPED: ").contains("stopped by ivan", "finally did not run");
        assertThat(cell.log).containsExactly("home x");
    }

    @Test
    void aListenerThatIsFarBehindLosesTheOldestEventsButNotTheEnd() {
        CompletableFuture<Void> caughtUp = new CompletableFuture<>();
        List<Integer> rows = new CopyOnWriteArrayList<>();
        Job job = jobs.start(
                recipe("steps: [{set: {clamp: on}}]").withCount(10_500).asDryRun(), new JobListener() {
                    @Override
                    public void stepStarted(Job running, int row, String step) {
                        caughtUp.join();
                        rows.add(row);
                    }
                });
        while (jobs.running().contains(job)) {
            LockSupport.parkNanos(1_000_000);
        }
        caughtUp.complete(null);
        job.finished().join();
        assertThat(rows).hasSizeBetween(10_000, 10_001).isSorted().endsWith(10_500);
    }

    @Test
    void anInterlockedCellRefusesTheJob() {
        cell.interlocked = true;

        assertRefused(twoParts("dwell: 1h", MARK), Reason.INTERLOCK, "the door is open");
    }

    @Test
    void anUnaskedMarkOutlastsARestartWhileTheJournalIsAway() {
        journal.close();
        jobs.signals().unaskedMark("marker");

        restart(Clock.systemUTC());
        assertRefused(twoParts(MARK), Reason.BUSY, "part 1 (an unasked mark of marker)");

        restart(Clock.systemUTC());
        assertThat(outcomes()).containsExactly(Outcome.UNKNOWN);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStopOfOneOfItsDevicesDuringTheCheckCallsTheJobOff(boolean dryRun) {
        JobRequest request = dryRun ? twoParts(MARK).asDryRun() : twoParts(MARK);

        assertRefused(() -> jobs.start(request, onceChecked(() -> stop("MARKER"))), Reason.STOPPED, "stopped by ivan");

        assertThat(jobs.list(10)).isEmpty();
        jobs.start(request, onceChecked(() -> stop("table"))).finished().join();
    }

    @Test
    void aStopDuringTheCheckCallsAResumeOff() {
        fail("await true", Reason.TIMEOUT);
        Job job = start(twoParts("wait: {input: part_present}", MARK));
        failure(job);

        assertRefused(() -> jobs.resume(job.id(), "olga", onceChecked(() -> stop("marker"))), Reason.STOPPED, "ivan");
    }

    @Test
    void aCallerWhoGaveUpDuringTheCheckStartsNothing() {
        JobListener refusing = onceChecked(() -> {
            throw new CellwrightException(Reason.STOPPED, "Ctrl-C");
        });
        JobListener interrupted = onceChecked(() -> Thread.currentThread().interrupt());

        assertRefused(() -> jobs.start(twoParts(MARK), refusing), Reason.STOPPED, "Ctrl-C");
        assertRefused(() -> jobs.start(twoParts(MARK), interrupted), Reason.STOPPED, "interrupted");

        assertThat(Thread.interrupted()).isTrue();
        assertThat(jobs.list(10)).isEmpty();
    }

    @Test
    void aStopCallsOffAStartThatStillWaitsForItsThread() {
        JobListener waiting = jobs.unlessStopped();
        stop("marker");

        assertRefused(() -> jobs.start(twoParts(MARK), waiting), Reason.STOPPED, "ivan");
    }

    /** Listeners may hear of it only later. */
    private void stop(String device) {
        holds.stopping(device, Caller.named("ivan"));
    }

    private static JobListener onceChecked(Runnable action) {
        return new JobListener() {
            @Override
            public void checked() {
                action.run();
            }
        };
    }
}
