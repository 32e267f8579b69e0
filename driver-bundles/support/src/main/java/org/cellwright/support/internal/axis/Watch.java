package org.cellwright.support.internal.axis;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.Look;
import org.cellwright.support.internal.line.Alarm;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;

/** Follows the axes that are under way until each run has arrived, failed or come to rest after a stop. */
final class Watch {
    private static final Duration LONGEST_HALT = Duration.ofSeconds(30);
    private static final long STOP_AGAIN = Duration.ofMillis(500).toNanos();

    private final Session session;
    private final AxisController controller;
    private final AxisReader reader;
    private final List<Run> runs;
    private final Work chore;
    private final Runnable onProgress;
    private final Alarm alarm;
    private final List<Halt> halts = new ArrayList<>();
    private final Set<Integer> interrupted = new TreeSet<>();
    private Look look = Look.PROGRESS;
    private long lastPoll = System.nanoTime();
    private long lastProgress = lastPoll;
    private long pollTime;
    private long lastStop;
    private int stopsSent;
    private boolean secondLook;

    /** @param onProgress called after each poll, since a run that has ended may let another start */
    Watch(
            Session session,
            AxisController controller,
            AxisReader reader,
            List<Run> runs,
            Work chore,
            Runnable onProgress) {
        this.session = session;
        this.controller = controller;
        this.reader = reader;
        this.runs = runs;
        this.chore = chore;
        this.onProgress = onProgress;
        this.alarm = session.alarm(this::pollNow);
    }

    /** A start has just been sent. */
    void started() {
        lastPoll = System.nanoTime();
        lastProgress = lastPoll;
        scheduleAfterOrder();
    }

    /** Ends a run for a cause of its own, and stops its axes if they may have started. */
    void abort(Run run, CellwrightException cause) {
        boolean halting = run.phase() == Run.Phase.HALTING;
        if (!halting && cause.reason() == Reason.TIMEOUT && !canStop()) {
            // It has been waited for long enough, and there is nothing to send.
            run.end(cause);
            return;
        }
        run.halt(cause, false);
        if (!halting && run.phase() == Run.Phase.HALTING) {
            halt(run.channels(), new CompletableFuture<>());
        }
    }

    /** Sends a stop now, and completes the future once the axes have been seen at rest. */
    void halt(Set<Integer> channels, CompletableFuture<Void> atRest) {
        reader.doubt();
        if (!session.isConnected()) {
            stopBlindly(channels);
            atRest.completeExceptionally(cannotStop(channels, session.notConnected()));
            return;
        }
        long deadline = System.nanoTime() + LONGEST_HALT.toNanos();
        if (canStop()) {
            halts.add(new Halt(channels, deadline, atRest));
            sendStop(channels);
        } else {
            Set<Integer> moving = new TreeSet<>(channels);
            moving.retainAll(reader.moving());
            if (moving.isEmpty()) {
                atRest.complete(null);
            } else {
                atRest.completeExceptionally(cannotStop(
                        moving, new CellwrightException(Reason.UNSUPPORTED, "its controller has no stop command")));
            }
            // They are waited for as long as their moves would have been.
            long latest = runs.stream().reduce(System.nanoTime(), (time, run) -> run.deadline(time), Math::max);
            halts.add(new Halt(channels, latest, new CompletableFuture<>()));
        }
        scheduleAfterOrder();
    }

    /** A controller that reports by itself may already have told the outcome, and costs nothing to read. */
    private void scheduleAfterOrder() {
        schedule();
        if (controller.reportsByItself() && session.isConnected()) {
            alarm.at(System.nanoTime());
        }
    }

    boolean canStop() {
        return controller.capabilities().contains(AxisCapability.STOP);
    }

    boolean isHalting(Set<Integer> channels) {
        return canStop() && halts.stream().anyMatch(halt -> !Collections.disjoint(halt.channels(), channels));
    }

    /** Motion that we started and could not see to its end is not left running. */
    void stopInterrupted() {
        interrupted.retainAll(reader.moving());
        if (!interrupted.isEmpty() && canStop()) {
            controller.stop(Set.copyOf(interrupted));
            lastStop = System.nanoTime();
            halts.add(new Halt(Set.copyOf(interrupted), lastStop + LONGEST_HALT.toNanos(), new CompletableFuture<>()));
        }
        interrupted.clear();
    }

    void lost(CellwrightException cause) {
        alarm.cancel();
        Set<Integer> ours = new TreeSet<>();
        runs.stream().filter(run -> run.work().hasActed()).forEach(run -> ours.addAll(run.channels()));
        halts.forEach(halt -> ours.addAll(halt.channels()));
        if (!ours.isEmpty()) {
            stopBlindly(ours);
        }
        interrupted.addAll(ours);
        halts.forEach(halt -> halt.atRest().completeExceptionally(cannotStop(halt.channels(), cause)));
        halts.clear();
    }

    /** A controller that does not answer may still hear. */
    private void stopBlindly(Set<Integer> channels) {
        if (canStop()) {
            session.sendBlindly(() -> controller.stop(channels));
        }
    }

    void pollNow() {
        if (controller.reportsByItself() && session.isConnected()) {
            // This needs no wire, so it does not wait for a line that another device keeps.
            session.attempt(chore, this::poll, this::pollFailed);
            goOn();
            return;
        }
        Runnable poll = () -> {
            poll();
            onProgress.run();
            schedule();
        };
        session.perform(chore, poll, failure -> {
            pollFailed(failure);
            goOn();
        });
    }

    private void pollFailed(CellwrightException failure) {
        for (Run run : List.copyOf(runs)) {
            if (run.phase() == Run.Phase.MOVING) {
                abort(run, failure);
            }
        }
        // Nothing can be confirmed, so the halts must not wait for ever.
        reviewHalts(System.nanoTime(), false);
    }

    private void goOn() {
        schedule();
        session.perform(chore, onProgress, offline -> {});
    }

    void schedule() {
        List<Leg> legs = runs.stream()
                .flatMap(run -> run.openLegs().stream())
                .filter(leg -> !leg.isEndless())
                .toList();
        if (!session.isConnected() || (watched().isEmpty() && halts.isEmpty())) {
            alarm.cancel();
            return;
        }
        long now = System.nanoTime();
        PollPlan plan;
        if (controller.reportsByItself() || (legs.isEmpty() && halts.isEmpty())) {
            plan = PollPlan.relaxed(lastPoll);
        } else {
            plan = PollPlan.next(
                    now,
                    lastPoll,
                    lastProgress,
                    // With a margin, since a poll that runs over delays the deciding one.
                    Math.max(pollTime, 2 * session.roundTrip()) * 5 / 4,
                    halts.isEmpty() ? firstEnd(legs) : OptionalLong.of(lastStop));
        }
        look = plan.look();
        alarm.at(legs.stream()
                .flatMapToLong(leg -> leg.settledAt().stream())
                .filter(time -> controller.reportsByItself())
                .reduce(plan.at(), (a, b) -> a - b < 0 ? a : b));
    }

    /** The first moment at which some run could be over: when the last of its legs is. */
    private OptionalLong firstEnd(List<Leg> legs) {
        if (legs.stream().anyMatch(leg -> leg.predictedEnd().isEmpty())) {
            return OptionalLong.empty();
        }
        return runs.stream()
                .map(run -> run.openLegs().stream()
                        .mapToLong(leg -> leg.predictedEnd().getAsLong())
                        .max())
                .flatMapToLong(OptionalLong::stream)
                .min();
    }

    private Set<Integer> watched() {
        Set<Integer> channels = reader.moving();
        halts.forEach(halt -> channels.addAll(halt.channels()));
        runs.forEach(
                run -> run.openLegs().forEach(leg -> channels.add(leg.axis().channel())));
        return channels;
    }

    private void poll() {
        Set<Integer> channels = watched();
        if (controller.reportsByItself()) {
            channels.addAll(reader.allChannels());
        }
        Look depth = look;
        int stopsBefore = stopsSent;
        int resynchronisations = session.resynchronisations();
        lastPoll = System.nanoTime();
        reader.read(channels, depth);
        long now = System.nanoTime();
        // One of these replies may have been a stray, so the next poll decides; but a noisy line must get a verdict
        // too.
        secondLook = !secondLook && session.resynchronisations() != resynchronisations;
        if (secondLook) {
            return;
        }
        if (depth == Look.PROGRESS) {
            lastProgress = lastPoll;
            pollTime = now - lastPoll;
        }
        // A stop that slipped in between this poll's queries is judged by the next poll.
        if (stopsSent == stopsBefore) {
            reviewHalts(now, true);
        }
        for (Run run : List.copyOf(runs)) {
            if (run.phase() == Run.Phase.MOVING) {
                review(run, now, depth == Look.PROGRESS);
            }
        }
    }

    private void review(Run run, long now, boolean positionsAreFresh) {
        try {
            // After an emergency stop a counter can run on to the target while the motor stands.
            session.checkNoFault();
            run.openLegs().forEach(leg -> leg.review(lastPoll, now, positionsAreFresh, controller.reportsByItself()));
        } catch (CellwrightException failure) {
            abort(run, failure);
            return;
        }
        if (run.openLegs().isEmpty()) {
            reader.arrived(run.channels());
            run.arrived();
        } else if (run.request().axes().stream().anyMatch(axis -> axis.reading().moving())) {
            run.seenMoving().complete(null);
        }
    }

    private void reviewHalts(long now, boolean freshlyRead) {
        Set<Integer> stillMoving = new TreeSet<>();
        for (Halt halt : List.copyOf(halts)) {
            Set<Integer> moving = new TreeSet<>(halt.channels());
            if (freshlyRead) {
                moving.retainAll(reader.moving());
            }
            if (!moving.isEmpty() && now - halt.deadline() <= 0) {
                stillMoving.addAll(moving);
                continue;
            }
            halts.remove(halt);
            CellwrightException failure = moving.isEmpty()
                    ? null
                    : cannotStop(moving, new CellwrightException(Reason.TIMEOUT, "it has not come to rest"));
            for (Run run : List.copyOf(runs)) {
                if (run.phase() == Run.Phase.HALTING && halt.channels().containsAll(run.channels())) {
                    if (failure == null) {
                        run.halted(controller.costOfStop());
                    } else {
                        run.end(failure);
                    }
                }
            }
            if (failure == null) {
                halt.atRest().complete(null);
            } else {
                halt.atRest().completeExceptionally(failure);
            }
        }
        // A stop has no reply, so only the axis's rest shows that it was heard.
        if (!stillMoving.isEmpty() && now - lastStop > STOP_AGAIN && canStop()) {
            sendStop(stillMoving);
        }
    }

    private void sendStop(Set<Integer> channels) {
        stopsSent++;
        lastStop = System.nanoTime();
        // If it fails with the link, lost() has told everyone; if otherwise, it is sent again.
        session.attempt(chore, () -> controller.stop(channels), failure -> {});
    }

    private CellwrightException cannotStop(Set<Integer> channels, CellwrightException why) {
        return new CellwrightException(
                why.reason(),
                reader.names(channels) + " could not be stopped and may be moving: " + why.getMessage(),
                true);
    }
}
