package org.cellwright.jobs.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.lang.reflect.Proxy;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.cellwright.api.Caller;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Departure;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.guard.Operation;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.CellStop;
import org.cellwright.cell.Cells;
import org.cellwright.cell.InterlockStatus;
import org.cellwright.jobs.Job;
import org.cellwright.jobs.internal.run.Cell;
import org.cellwright.jobs.internal.run.Holds;
import org.cellwright.journal.JobState;
import org.cellwright.journal.Outcome;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Jobs whose devices leave and come back. */
class JobHandoverTest extends JobFixture {
    private static final String WAIT_ON = "wait: {input: part_present, is: on, timeout: 1h}";
    private static final String WAIT_OFF = "wait: {input: part_present, is: off, timeout: 1h}";
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private final FakeCell.FakeMark first = FakeCell.FakeMark.running();
    private final List<InterlockStatus> interlocks = new CopyOnWriteArrayList<>();

    @BeforeEach
    void useACellThatListsItsInterlocks() {
        serve(holds);
    }

    private void serve(Holds with) {
        Cells cells = (Cells) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Cells.class},
                (proxy, method, args) -> method.getName().equals("list")
                        ? List.of(new CellStatus(
                                "c", CellStatus.State.READY, "", List.of("table"), interlocks, Optional.empty()))
                        : Proxy.getInvocationHandler(cell.cells()).invoke(proxy, method, args));
        jobs.close(PATIENCE);
        jobs = new JobService(
                base,
                new Cell(cell.equipment(), cell.motion(Caller.ANONYMOUS), cells, journal, Clock.system(ZoneOffset.UTC)),
                with);
    }

    private static void until(BooleanSupplier condition) {
        assertTimeoutPreemptively(PATIENCE, () -> {
            while (!condition.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
                LockSupport.parkNanos(1_000_000);
            }
        });
    }

    private CompletableFuture<?> announce(String device) {
        return jobs.signals().deviceLeaving(new Departure(device, "its driver is updated", PATIENCE, over));
    }

    private Job inItsFirstMark(String... steps) {
        cell.marks.add(() -> first);
        Job job = start(twoParts(steps));
        until(() -> cell.log.contains("mark"));
        return job;
    }

    private void endMark() {
        first.lastDot().complete(null);
        first.finished().complete(null);
    }

    /** Returns when the job has made one part, and waits for the device's driver. */
    private Job withoutDevice(String device, String... steps) {
        Job job = inItsFirstMark(steps);
        CompletableFuture<?> ready = announce(device);
        endMark();
        leave(job, device, ready);
        return job;
    }

    private void leave(Job job, String device, CompletableFuture<?> ready) {
        assertThat(ready).succeedsWithin(PATIENCE);
        cell.setStatus(device, DeviceState.MISCONFIGURED, Reason.NOT_FOUND);
        over.complete(null);
        until(() -> job.status().message().contains(device + " is MISCONFIGURED"));
    }

    private Job waitingFor(String wait, String... steps) {
        cell.scripted.put(wait, CompletableFuture::new);
        Job job = start(twoParts(steps));
        until(() -> cell.log.contains(wait));
        return job;
    }

    private void comeBackAndFinish(Job job) {
        cell.scripted.clear();
        cell.statuses.clear();
        assertThat(job.finished()).succeedsWithin(PATIENCE);
        assertThat(marked()).containsExactly("1", "2");
        assertThat(outcomes()).containsExactly(Outcome.MARKED, Outcome.MARKED);
    }

    @Test
    void theDeviceWaitsForThePartAndTheJobForTheDevice() {
        Job job = inItsFirstMark(MARK);
        assertThat(announce("scanner")).isDone();
        CompletableFuture<?> ready = announce("marker");
        assertThat(ready).isNotDone();
        assertThat(job.status().message()).isEqualTo("marker leaves after this part, since its driver is updated");

        endMark();
        leave(job, "marker", ready);
        assertThat(cell.log).containsExactly("mark", RELEASE);
        assertThat(job.status().state()).isEqualTo(JobState.RUNNING);
        assertThatThrownBy(() -> holds.check(new Operation(Operation.Kind.MARK, "marker", "marker", Caller.ANONYMOUS)))
                .hasMessageContaining("is held by job");
        comeBackAndFinish(job);
    }

    @ParameterizedTest
    @CsvSource({"stop, STOPPED", "device stop, STOPPED", "pause, PAUSED", "abort, ABORTED"})
    void aWaitingJobEndsWhenAsked(String how, JobState state) {
        Job job = withoutDevice("marker", MARK);

        switch (how) {
            case "stop" -> job.stop();
            case "pause" -> jobs.pause(job.id(), "olga");
            case "abort" -> jobs.abort(job.id(), "olga");
            default -> jobs.signals().stopRequested("marker", Caller.named("olga"));
        }
        assertThat(failure(job).reason()).isEqualTo(Reason.STOPPED);
        assertThat(job.status().state()).isEqualTo(state);
        assertThat(outcomes()).containsExactly(Outcome.MARKED);
    }

    @Test
    void aDriverThatStaysAwayEndsTheJobResumable() {
        serve(new Holds(Duration.ofMillis(100)));
        Job job = inItsFirstMark(MARK);
        var unused = announce("marker").thenRun(() -> {
            cell.setStatus("marker", DeviceState.MISCONFIGURED, Reason.NOT_FOUND);
            over.complete(null);
        });
        endMark();

        assertThat(failure(job).describe())
                .startsWith("TIMEOUT: marker did not come back")
                .contains("job:resume");
        cell.statuses.clear();
        comeBackAndFinish(resume(job));
    }

    @ParameterizedTest
    @CsvSource({"unhomed, NOT_HOMED", "fault, DEVICE_ERROR", "moved, MISCONFIGURED"})
    void whatHasComeBackIsCheckedBeforeAnythingMoves(String change, Reason reason) {
        cell.homed.add("x");
        Job job = withoutDevice("table", "move: {x: 5}", MARK);

        switch (change) {
            case "unhomed" -> cell.homed.clear();
            case "moved" -> cell.deviceOfAxes = "scanner";
            default -> cell.setStatus("marker", DeviceState.FAULT, Reason.DEVICE_ERROR);
        }
        cell.statuses.remove("table");
        assertThat(failure(job).reason()).isEqualTo(reason);
        assertThat(cell.log).containsExactly("move x=5", "mark", RELEASE);
        assertThat(outcomes()).containsExactly(Outcome.MARKED);
    }

    @Test
    void aPartThatOutlastsTheDevicesPatienceDoesNotGoOnWithItsSuccessor() {
        Job job = inItsFirstMark(MARK, MARK);

        announce("marker").cancel(false);
        over.complete(null);
        endMark();
        assertThat(failure(job).getMessage()).contains("marker has left", "finally did not run");
        assertThat(cell.log).containsExactly("mark");
        assertThat(outcomes()).containsExactly(Outcome.UNKNOWN);
    }

    @Test
    void aJobThatStartsAfterTheAnnouncementWaitsBeforeItsFirstPart() {
        assertThat(announce("marker")).isDone();
        Job job = start(twoParts(MARK));

        leave(job, "marker", FakeCell.done());
        assertThat(cell.log).isEmpty();
        comeBackAndFinish(job);
    }

    @Test
    void aWaitForThePartGivesWayAndHomingIsDoneAgain() {
        Job job = waitingFor("await true", "home: [x]", WAIT_ON, MARK);

        leave(job, "table", announce("table"));
        cell.homed.clear();
        comeBackAndFinish(job);
        assertThat(cell.log).startsWith("home x", "await true", "home x", "await true", "mark");
    }

    @Test
    void aPartThatWasOnlyWaitedForLeavesNoRecord() {
        Job job = waitingFor("await true", WAIT_ON, MARK);
        leave(job, "marker", announce("marker"));

        jobs.pause(job.id(), "olga");
        failure(job);
        assertThat(job.status().state()).isEqualTo(JobState.PAUSED);
        assertThat(cell.log).containsExactly("await true");
        assertThat(parts()).isEmpty();
    }

    @Test
    void anAxisAtItsLoadingPlaceMustBeFoundAsItWasLeft() {
        Job job = waitingFor("await true", "home: [x]", "move: {x: 5}", WAIT_ON, MARK);
        leave(job, "marker", announce("marker"));

        cell.homed.clear();
        cell.statuses.clear();
        assertThat(failure(job).getMessage()).contains("x is no longer known to be where");
        assertThat(cell.log).containsExactly("home x", "move x=5", "await true");
    }

    @Test
    void aWaitForThePartToBeTakenOutGivesWayAndIsNotSkipped() {
        Job job = waitingFor("await false", MARK, WAIT_OFF);

        leave(job, "marker", announce("marker"));
        comeBackAndFinish(job);
        assertThat(cell.log).startsWith("mark", "await false", "await false", RELEASE, "mark");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aWaitWithAnOutputOnDoesNotGiveWay(boolean beforeTheMark) {
        CompletableFuture<Void> input = new CompletableFuture<>();
        cell.scripted.put("await true", () -> input);
        String clamp = "set: {clamp: on}";
        Job job = start(beforeTheMark ? twoParts(clamp, WAIT_ON, MARK) : twoParts(clamp, MARK, WAIT_ON));
        until(() -> cell.log.contains("await true"));

        CompletableFuture<?> ready = announce("marker");
        assertThat(ready.copy()).failsWithin(Duration.ofMillis(1200));
        input.complete(null);
        leave(job, "marker", ready);
        comeBackAndFinish(job);
    }

    @ParameterizedTest
    @CsvSource({"true, 0", "false, 0", "false, -3600", "false, 3600"})
    void theDeviceOfAnInterlockMayLeaveButTheDoorMustStayClosed(boolean opened, int clockJump) {
        interlocks.add(new InterlockStatus("door", "part_present", InterlockStatus.State.UNKNOWN, true, ""));
        cell.homed.add("x");
        CompletableFuture<Void> move = new CompletableFuture<>();
        cell.scripted.put("move x=5", () -> move);
        Job job = start(recipe("steps: [{move: {x: 5}}]").withCount(2));
        until(() -> cell.log.contains("move x=5"));

        CompletableFuture<?> ready = announce("marker");
        assertThat(ready).isNotDone();
        move.complete(null);
        assertThat(ready).succeedsWithin(PATIENCE);
        cell.interlocked = true;
        jobs.signals()
                .cellStopped(new CellStop(
                        "c",
                        List.of("table"),
                        Reason.INTERLOCK,
                        "?",
                        false,
                        Instant.now().plusSeconds(clockJump)));
        over.complete(null);
        until(() -> job.status().message().contains("the door is open"));

        if (opened) {
            interlocks.set(0, new InterlockStatus("door", "part_present", InterlockStatus.State.OPEN, true, "off"));
            assertThat(failure(job).reason()).isEqualTo(Reason.INTERLOCK);
        } else {
            cell.interlocked = false;
            assertThat(job.finished()).succeedsWithin(PATIENCE);
        }
        assertThat(parts()).hasSize(opened ? 1 : 2);
    }
}
