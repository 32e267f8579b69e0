package org.cellwright.support.internal.axis;

import java.util.List;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;
import org.cellwright.support.internal.line.Part;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;
import org.jspecify.annotations.Nullable;

/** Checks each admitted run against a fresh reading, and starts it in its turn. */
final class Turns {

    private final Session session;
    private final AxisController controller;
    private final AxisReader reader;
    private final Watch watch;
    private final List<Run> runs;
    private final Part part;
    private final Work chore;

    /** The run for which the line is kept, through all its stages. */
    private @Nullable Run holder;

    Turns(Session session, AxisController controller, AxisReader reader, Watch watch, List<Run> runs, Part part) {
        this.session = session;
        this.controller = controller;
        this.reader = reader;
        this.watch = watch;
        this.runs = runs;
        this.part = part;
        this.chore = Work.chore(part);
    }

    void advanceInTurn() {
        session.submit(chore, this::advance, failure -> {});
    }

    /** Checks and starts what can be. No run starts ahead of an earlier one that waits its turn. */
    void advance() {
        if (giveLineBack()) {
            return;
        }
        boolean queued = false;
        for (Run run : List.copyOf(runs)) {
            if (run.phase() == Run.Phase.ADMITTED && canBeChecked(run)) {
                step(run, () -> check(run));
            }
            if (run.phase() == Run.Phase.READY && run.isReleased()) {
                queued = queued || !hasTurn(run);
                if (!queued) {
                    step(run, () -> start(run));
                }
            }
        }
        runs.removeIf(run -> run.phase() == Run.Phase.ENDED);
        giveLineBack();
    }

    void lost() {
        holder = null;
    }

    /** What has waited for the line, such as the poll of an interlock, goes before the next run. */
    private boolean giveLineBack() {
        if (holder == null || holder.phase() != Run.Phase.ENDED) {
            return false;
        }
        holder = null;
        session.release(part);
        advanceInTurn();
        return true;
    }

    private void step(Run run, Runnable step) {
        session.attempt(run.work(), step, failure -> watch.abort(run, failure));
    }

    private boolean canBeChecked(Run run) {
        return underWay().noneMatch(other -> other.request().isExclusive() || other.touches(run.channels()))
                && !watch.isHalting(run.channels());
    }

    private boolean hasTurn(Run run) {
        return underWay().findAny().isEmpty()
                || (!run.request().isExclusive()
                        && underWay().noneMatch(other -> other.request().isExclusive())
                        && run.nextStage()
                                .map(stage -> controller.canJoin(stage.targets()))
                                .orElse(true));
    }

    private Stream<Run> underWay() {
        return runs.stream().filter(Run::isUnderWay);
    }

    private void check(Run run) {
        reader.freshen(run.channels());
        watch.schedule();
        run.work().checkPermitted();
        // What cannot be stopped takes a new order in mid-move, or would never take one again after a lost report.
        // A distance is no such order, for nobody knows where it would count from.
        boolean takesNewOrder = controller.capabilities().contains(AxisCapability.RETARGET)
                && !watch.canStop()
                && (run.request().replaces() || run.request() instanceof Request.Home);
        for (Axis axis : run.request().axes()) {
            if (axis.reading().moving() && !takesNewOrder) {
                throw new CellwrightException(
                        Reason.BUSY,
                        axis.name()
                                + (watch.canStop()
                                        ? " is moving, though not for this server; wait for that, or stop it"
                                        : " has not reported the end of its last move; give it a target, or home it"));
            }
        }
        run.plan(controller);
    }

    private void start(Run run) {
        if (run.equals(holder)) {
            session.catchUp();
        }
        run.work().checkPermitted();
        if (controller.keepsLine()) {
            holder = run;
            session.hold(part, false);
        }
        List<Leg> legs = new Start(session, controller, reader).send(run);
        if (legs.isEmpty()) {
            run.end(null);
            return;
        }
        run.work().checkNotCancelled();
        legs.forEach(leg -> reader.started(leg.axis(), run.request().kind() == Operation.Kind.HOME));
        run.started(legs);
        watch.started();
    }
}
