package org.cellwright.support.internal.head;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.marking.HeadCapability;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.text.Durations;
import org.cellwright.driver.HeadController;
import org.cellwright.support.internal.line.Alarm;
import org.cellwright.support.internal.line.Part;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;
import org.cellwright.support.internal.whiteboard.Futures;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One head's marking cycle: load, start once, keep the line silent, hear the end, and take the mark away again. */
public final class Head implements Part {
    private static final Logger LOG = LoggerFactory.getLogger(Head.class);

    /** How far the present mark has come on the wire. */
    private enum Stage {
        WAITING,
        LOADING,
        CYCLE
    }

    private final Session session;
    private final HeadController controller;
    private final Work chore = Work.chore(this);
    private final Alarm overdue;
    private final LoadedMark loaded;
    private final ActionGuard actionGuard;
    private final List<Work> resumes = new ArrayList<>();
    private volatile @Nullable MarkRun current;
    private Stage stage = Stage.WAITING;

    /** Why the present mark cannot succeed, although its cycle may be running and must be waited out. */
    private @Nullable CellwrightException doubt;

    /** What was heard between sending the start and its confirmation. */
    private @Nullable MarkPhase heardEarly;

    private boolean unaskedLastDot;

    public Head(Session session, HeadController controller) {
        this.session = session;
        this.controller = controller;
        this.overdue = session.alarm(this::giveUp);
        this.loaded = new LoadedMark(session, controller, chore);
        this.actionGuard = new ActionGuard(this, controller);
    }

    public MarkingHead service() {
        return new HeadService(this, controller, Caller.ANONYMOUS);
    }

    Session session() {
        return session;
    }

    Optional<MarkPhase> phase() {
        return Optional.ofNullable(current).map(MarkRun::phase);
    }

    /** From any thread. */
    Mark mark(MarkRequest request, Caller caller) {
        MarkRun run =
                new MarkRun(session.name(), request, Work.forCaller(this, () -> permit(caller)), session.whiteboard());
        try {
            MarkCheck.check(controller, request);
            session.admit(() -> admit(run), run::fail);
        } catch (RuntimeException refusal) {
            run.fail(CellwrightException.from(refusal).withMayHaveActed(false));
        }
        return run;
    }

    /** From any thread. */
    CompletableFuture<Void> resume(Caller caller) {
        CompletableFuture<Void> told = new CompletableFuture<>();
        Work work = Work.forCaller(this, () -> permit(caller));
        Consumer<CellwrightException> fail =
                failure -> told.completeExceptionally(Session.about(session.name(), failure));
        Runnable send = () -> {
            MarkRun run = current;
            if (run == null || run.phase() != MarkPhase.PAUSED) {
                throw new CellwrightException(Reason.INVALID_INPUT, "no mark is paused");
            }
            controller.resume();
            runOn(run);
            told.complete(null);
        };
        session.admit(
                () -> {
                    resumes.add(work);
                    Futures.then(told, ended -> resumes.remove(work));
                    session.submit(work, send, fail);
                },
                fail);
        return told;
    }

    /** Runs a caller's task that must not fall into a mark. From any thread. */
    <T> CompletableFuture<T> between(Operation.@Nullable Kind acts, Caller caller, Supplier<T> task) {
        if (current != null) {
            throw busy();
        }
        return session.call(acts == null ? null : new Operation(acts, session.name(), session.name(), caller), task);
    }

    /** The controller has heard a cycle reach a phase. */
    public void reached(MarkPhase phase) {
        MarkRun run = current;
        if (run != null && stage == Stage.CYCLE) {
            advance(run, phase);
        } else if (run != null && stage == Stage.LOADING && run.work().hasActed()) {
            heardEarly = phase;
        } else if (phase != MarkPhase.PAUSED) {
            unasked(phase);
            if (run != null && stage == Stage.LOADING) {
                run.work().cancel(foreignCycle());
            }
        }
    }

    @Override
    public void connected() {
        actionGuard.stand();
        unload();
    }

    @Override
    public void lost(CellwrightException cause) {
        actionGuard.leave();
        loaded.lost();
        MarkRun run = current;
        // A controller that falls silent with a file loaded may be marking it, started from its panel.
        boolean maybeMarking =
                run != null && stage == Stage.LOADING && run.work().wasAnswered() && cause.reason() == Reason.TIMEOUT;
        fail(cause.withMayHaveActed(maybeMarking));
    }

    @Override
    public boolean isBusy() {
        return current != null;
    }

    @Override
    public boolean idle() {
        return controller.askIdle();
    }

    @Override
    public void heard() {
        if (stage == Stage.CYCLE) {
            session.fault().ifPresent(this::fail);
        }
    }

    @Override
    public CompletableFuture<Void> stop() {
        withholdResumes();
        MarkRun run = current;
        if (run == null) {
            return CompletableFuture.completedFuture(null);
        }
        CellwrightException stopped = new CellwrightException(Reason.STOPPED, "stopped before the mark started");
        if (!run.work().hasActed()) {
            withhold(run, stopped);
            return CompletableFuture.completedFuture(null);
        }
        if (!controller.headCapabilities().contains(HeadCapability.ABORT)) {
            return CompletableFuture.failedFuture(new CellwrightException(
                    Reason.UNSUPPORTED,
                    session.name() + " has no abort command, so the mark in progress runs to its end;"
                            + " only the controller's own stop button halts it",
                    true));
        }
        doubt = new CellwrightException(Reason.STOPPED, "the mark was aborted");
        session.attempt(chore, controller::abort, failure -> {});
        return ending(run);
    }

    @Override
    public CompletableFuture<Void> leave() {
        withholdResumes();
        MarkRun run = current;
        if (run != null && !run.work().hasActed()) {
            withhold(
                    run,
                    new CellwrightException(
                            Reason.STOPPED, session.notConnected().getMessage()));
        }
        // A paused mark waits for a person, and nobody can resume it through a device that is leaving.
        return run == null || run.phase() == MarkPhase.PAUSED ? CompletableFuture.completedFuture(null) : ending(run);
    }

    void unload() {
        loaded.takeAway();
    }

    private void withholdResumes() {
        resumes.forEach(
                work -> work.cancel(new CellwrightException(Reason.STOPPED, "stopped before the mark resumed")));
    }

    private static CompletableFuture<Void> ending(MarkRun run) {
        return run.end().exceptionally(failure -> null);
    }

    /** While it is being loaded it ends at its next exchange, which may still show that it was marked at the panel. */
    private void withhold(MarkRun run, CellwrightException cause) {
        if (stage == Stage.LOADING) {
            run.work().cancel(cause);
        } else {
            fail(cause);
        }
    }

    private void permit(Caller caller) {
        session.checkNoFault();
        session.whiteboard().permit(new Operation(Operation.Kind.MARK, session.name(), session.name(), caller));
    }

    CellwrightException busy() {
        return new CellwrightException(Reason.BUSY, session.name() + " is marking; wait for the mark to end");
    }

    private void admit(MarkRun run) {
        run.work().checkPermitted();
        if (current != null) {
            throw busy();
        }
        current = run;
        run.reach(MarkPhase.PREPARING);
        session.submit(run.work(), () -> start(run), failure -> failedToStart(run, failure));
    }

    private void start(MarkRun run) {
        // A leftover end of an older cycle is an alarm, but says nothing about this mark.
        session.clearLine();
        run.work().checkPermitted();
        stage = Stage.LOADING;
        loaded.use();
        controller.load(run.request());
        session.catchUp();
        controller.start(run.request().dryRun());
        session.checkNoFault();
        if (heardEarly != null && heardEarly != MarkPhase.PAUSED) {
            unasked(heardEarly);
            doubt = foreignCycle();
        }
        enterCycle(run);
    }

    private void failedToStart(MarkRun run, CellwrightException failure) {
        if (!run.equals(current)) {
            return;
        }
        boolean mayBeRunning = run.work().hasActed() && session.fault().isEmpty() && heardEarly != MarkPhase.BACK_HOME;
        CellwrightException cause = run.work().hasActed() && session.fault().isEmpty()
                ? new CellwrightException(
                        failure.reason(),
                        "the start was sent but not confirmed, so the part may be marked: " + failure.getMessage())
                : failure;
        if (mayBeRunning) {
            // The head may be at work: the line stays silent and the part stays clamped until that must be over.
            doubt = cause;
            enterCycle(run);
            if (heardEarly == MarkPhase.PAUSED) {
                advance(run, heardEarly);
            }
        } else {
            fail(cause);
        }
    }

    private void enterCycle(MarkRun run) {
        stage = Stage.CYCLE;
        runOn(run);
    }

    private void runOn(MarkRun run) {
        session.hold(this, false);
        overdue.after(controller.markTimeout(run.request()));
        if (doubt == null) {
            run.reach(run.isPastLastDot() ? MarkPhase.LAST_DOT : MarkPhase.STARTED);
        } else if (run.phase() == MarkPhase.PAUSED) {
            run.reach(MarkPhase.PREPARING);
        }
    }

    private void advance(MarkRun run, MarkPhase phase) {
        if (phase == MarkPhase.PAUSED) {
            overdue.cancel();
            session.hold(this, true);
            run.reach(phase);
        } else if (phase == MarkPhase.LAST_DOT) {
            if (run.phase() == MarkPhase.PAUSED) {
                runOn(run);
            }
            if (doubt == null) {
                run.reach(phase);
            }
        } else if (phase == MarkPhase.BACK_HOME && doubt != null) {
            fail(doubt);
        } else if (phase == MarkPhase.BACK_HOME && run.isPastLastDot()) {
            endCycle();
            session.afterCatchingUp(() -> run.reach(phase));
        } else if (phase == MarkPhase.BACK_HOME && run.phase() == MarkPhase.PAUSED) {
            fail(new CellwrightException(
                    Reason.DEVICE_ERROR, "the head went home from a pause, with no last dot; look at the part"));
        }
        // Back home with no last dot before it is a leftover, or the last dot was lost. Neither is a finished mark.
    }

    private void giveUp() {
        MarkRun run = current;
        if (run != null) {
            String missing = run.phase() == MarkPhase.LAST_DOT ? "the head's return home" : "the end of the mark";
            fail(
                    doubt != null
                            ? doubt
                            : new CellwrightException(
                                    Reason.TIMEOUT,
                                    missing + " was not reported within "
                                            + Durations.format(controller.markTimeout(run.request()))
                                            + "; look at the part"));
        }
    }

    private void fail(CellwrightException cause) {
        MarkRun run = current;
        if (run != null) {
            endCycle();
            run.fail(cause);
        }
    }

    private void endCycle() {
        current = null;
        stage = Stage.WAITING;
        doubt = null;
        heardEarly = null;
        overdue.cancel();
        session.release(this);
        loaded.release();
    }

    private void unasked(MarkPhase phase) {
        if (phase == MarkPhase.LAST_DOT || !unaskedLastDot) {
            LOG.warn("{} reported the end of a mark that this server did not start", session.name());
            session.whiteboard().marks().tell(listener -> listener.unaskedMark(session.name()));
        }
        unaskedLastDot = phase == MarkPhase.LAST_DOT;
    }

    private static CellwrightException foreignCycle() {
        return new CellwrightException(
                Reason.DEVICE_ERROR,
                "another cycle ended while this mark was loaded, so the part may have been marked from the"
                        + " controller's panel; look at the part",
                true);
    }
}
