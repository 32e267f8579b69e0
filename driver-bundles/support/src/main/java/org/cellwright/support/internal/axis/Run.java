package org.cellwright.support.internal.axis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.Target;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;
import org.jspecify.annotations.Nullable;

/** One request on one controller, from its admission to its end. */
final class Run {
    enum Phase {
        /** It has not been checked against a fresh reading. */
        ADMITTED,
        /** It has passed, and waits for the other controllers of its request or for its turn. */
        READY,
        MOVING,
        /** It has failed or been stopped, and ends when its axes rest. */
        HALTING,
        ENDED
    }

    private final Request request;
    private final Work work;
    private final CompletableFuture<Void> checked = new CompletableFuture<>();
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final CompletableFuture<CellwrightException> failing = new CompletableFuture<>();
    private final CompletableFuture<Void> seenMoving = new CompletableFuture<>();
    private final Deque<Stage> stages = new ArrayDeque<>();
    private final Executor success;
    private volatile boolean released;
    private Phase phase = Phase.ADMITTED;
    private List<Leg> legs = List.of();
    private @Nullable CellwrightException cause;

    /**
     * @param released false if it must wait for {@link #release} once it has been checked
     * @param success tells the caller of a good end, at once or a little later
     */
    Run(Request request, Work work, boolean released, Executor success) {
        this.success = success;
        this.request = request;
        this.work = work;
        this.released = released;
    }

    Request request() {
        return request;
    }

    Work work() {
        return work;
    }

    Phase phase() {
        return phase;
    }

    /** Completes when it has passed its checks; never, if it ends first. */
    CompletableFuture<Void> checked() {
        return checked;
    }

    /** Gives the cause as soon as it is certain to fail, which may be well before its axes rest. */
    CompletableFuture<CellwrightException> failing() {
        return failing;
    }

    /** Completes when a reading shows it under way, and fails if it ends without one. */
    CompletableFuture<Void> seenMoving() {
        return seenMoving;
    }

    CompletableFuture<Void> ended() {
        return ended;
    }

    Set<Integer> channels() {
        return request.axes().stream().map(Axis::channel).collect(Collectors.toCollection(TreeSet::new));
    }

    boolean touches(Set<Integer> channels) {
        return !Collections.disjoint(channels(), channels);
    }

    boolean isUnderWay() {
        return phase == Phase.MOVING || phase == Phase.HALTING;
    }

    /** From any thread. */
    void release() {
        released = true;
    }

    boolean isReleased() {
        return released;
    }

    /** Turns the request into stages of targets. Backlash adds a second stage, which starts when all of the first rest. */
    void plan(AxisController controller) {
        if (request instanceof Request.Jog jog) {
            stages.add(Stage.moves(List.of(jog.axis().planJog(jog.velocity()))));
        } else if (request instanceof Request.Path path) {
            stages.addAll(PathPlan.stages(path, controller));
        } else if (request instanceof Request.Endless endless) {
            endless.axis().checkHomed();
            endless.axis().checkRoom(endless.velocity(), 1);
        } else if (request instanceof Request.Moves moves) {
            List<Target> first = new ArrayList<>();
            List<Target> second = new ArrayList<>();
            moves.moves().forEach((axis, move) -> {
                try {
                    List<Target> targets = axis.plan(move);
                    first.add(targets.get(0));
                    second.addAll(targets.subList(1, targets.size()));
                } catch (CellwrightException refusal) {
                    throw Session.about(axis.name(), refusal);
                }
            });
            stages.add(Stage.moves(first));
            if (!second.isEmpty()) {
                stages.add(Stage.moves(second));
            }
        }
        phase = Phase.READY;
        checked.complete(null);
    }

    /** What to start next; empty for a request that has no targets. */
    Optional<Stage> nextStage() {
        return Optional.ofNullable(stages.peekFirst());
    }

    void started(List<Leg> started) {
        stages.pollFirst();
        legs = started;
        legs.stream()
                .filter(leg -> stages.stream().anyMatch(stage -> stage.includes(leg.axis())))
                .forEach(Leg::passThrough);
        phase = Phase.MOVING;
    }

    List<Leg> openLegs() {
        return phase == Phase.MOVING
                ? legs.stream().filter(leg -> !leg.isDone()).toList()
                : List.of();
    }

    /** The latest time at which a leg would be given up. */
    long deadline(long atLeast) {
        return legs.stream().map(Leg::deadline).reduce(atLeast, (a, b) -> a - b > 0 ? a : b);
    }

    /** Its legs have arrived: it ends, or is ready for its next stage. */
    void arrived() {
        if (stages.isEmpty()) {
            end(null);
        } else {
            phase = Phase.READY;
        }
    }

    /**
     * Lets nothing more of it be sent, and has it end once its axes rest.
     *
     * @param succeeds whether this is a proper end, as a caller's stop is for a jog
     */
    void halt(CellwrightException why, boolean succeeds) {
        if (phase == Phase.HALTING || phase == Phase.ENDED) {
            return;
        }
        work.cancel(why);
        if (work.hasActed()) {
            cause = succeeds ? null : why;
            phase = Phase.HALTING;
            failing.complete(name(why));
        } else {
            end(why);
        }
    }

    /** Its axes rest after {@link #halt}. */
    void halted(String cost) {
        end(
                cause == null || cost.isEmpty()
                        ? cause
                        : new CellwrightException(
                                cause.reason(), cause.getMessage() + "; " + cost, cause.mayHaveActed()));
    }

    void end(@Nullable CellwrightException failure) {
        phase = Phase.ENDED;
        if (failure == null) {
            seenMoving.complete(null);
            success.execute(() -> ended.complete(null));
        } else {
            work.cancel(failure);
            failing.complete(name(failure));
            seenMoving.completeExceptionally(work.judge(name(failure)));
            ended.completeExceptionally(work.judge(name(failure)));
        }
    }

    private CellwrightException name(CellwrightException failure) {
        List<String> names = request.axes().stream().map(Axis::name).toList();
        boolean named =
                names.stream().anyMatch(name -> Session.about(name, failure).equals(failure));
        return named ? failure : failure.at(String.join(", ", names));
    }
}
