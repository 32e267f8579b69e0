package org.cellwright.support.internal.axis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.Look;
import org.cellwright.driver.Settings;
import org.cellwright.driver.Target;
import org.cellwright.support.internal.line.Part;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;

/** The axes of one controller. It admits requests, checks them, and starts each in its turn. */
public final class AxisSet implements Part {
    private final Session session;
    private final AxisController controller;
    private final List<Axis> axes;
    private final AxisReader reader;
    private final Watch watch;
    private final Work chore = Work.chore(this);
    private final List<Run> runs = new ArrayList<>();

    /** @param onMoreAxes called on the line's thread when the controller has told of axes that were not offered */
    public AxisSet(Session session, AxisController controller, Settings settings, Runnable onMoreAxes) {
        this.session = session;
        this.controller = controller;
        this.axes = IntStream.rangeClosed(1, controller.channels())
                .mapToObj(channel -> AxisSettings.read(settings, session.name(), channel, controller))
                .map(axis -> new Axis(axis, controller.positions(), session.whiteboard()))
                .toList();
        this.reader = new AxisReader(controller, axes, onMoreAxes);
        this.watch = new Watch(session, controller, reader, runs, chore, this::advance);
    }

    /** The name of every axis that it could come to offer, by the key that sets it. */
    public Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        axes.forEach(axis -> names.put("axis." + axis.channel() + ".name", axis.name()));
        return names;
    }

    public List<MotionAxis> services() {
        return reader.offered().stream()
                .<MotionAxis>map(axis -> new AxisService(this, axis, Caller.ANONYMOUS))
                .toList();
    }

    Session session() {
        return session;
    }

    Set<AxisCapability> capabilities() {
        return controller.capabilities();
    }

    /** From any thread. A refusal shows in the run's end. */
    Run request(Request request, Caller caller, boolean released) {
        Run run = new Run(request, Work.forCaller(this, () -> permit(request, caller)), released);
        try {
            session.admit(() -> admit(run), run::end);
        } catch (CellwrightException refusal) {
            run.end(refusal);
        }
        return run;
    }

    /** Lets a checked run start. From any thread. */
    void release(Run run) {
        run.release();
        session.urgently(this::advanceInTurn, failure -> {});
    }

    /** Ends a run whose partner on another controller has failed. From any thread. */
    void abort(Run run, CellwrightException cause) {
        session.urgently(() -> watch.abort(run, cause), failure -> {});
    }

    /** From any thread. */
    CompletableFuture<Void> stop(Axis axis) {
        CompletableFuture<Void> atRest = new CompletableFuture<>();
        session.urgently(
                () -> stop(Set.of(axis.channel()), "stopped on request", atRest), atRest::completeExceptionally);
        return atRest;
    }

    /** From any thread. */
    CompletableFuture<AxisStatus> refresh(Axis axis) {
        return session.call(null, () -> {
            look(Set.of(axis.channel()), Look.FULL);
            return axis.status();
        });
    }

    @Override
    public void connected() {
        reader.count();
        reader.read(reader.allChannels(), Look.FULL);
        watch.stopInterrupted();
        session.submit(chore, watch::schedule, failure -> {});
    }

    @Override
    public void lost(CellwrightException cause) {
        runs.removeIf(run -> run.phase() == Run.Phase.ENDED);
        reader.forget();
        watch.lost(cause);
        runs.forEach(run -> run.end(cause));
        runs.clear();
    }

    @Override
    public void heard() {
        if (controller.reportsByItself()) {
            watch.pollNow();
        }
    }

    @Override
    public boolean idle() {
        if (runs.stream().noneMatch(Run::isUnderWay)) {
            look(reader.allChannels(), Look.IDLE);
        }
        return true;
    }

    @Override
    public void changed() {
        look(reader.allChannels(), Look.FULL);
    }

    @Override
    public CompletableFuture<Void> stop() {
        CompletableFuture<Void> atRest = new CompletableFuture<>();
        stop(reader.allChannels(), "stopped on request", atRest);
        return atRest;
    }

    /** Stops only what moves: on some controllers a stop costs the position. */
    @Override
    public CompletableFuture<Void> leave() {
        CompletableFuture<Void> atRest = new CompletableFuture<>();
        Set<Integer> channels = reader.moving();
        runs.stream().filter(run -> run.phase() != Run.Phase.ENDED).forEach(run -> channels.addAll(run.channels()));
        if (channels.isEmpty()) {
            atRest.complete(null);
        } else {
            stop(channels, "stopped because " + session.notConnected().getMessage(), atRest);
        }
        return atRest;
    }

    private void look(Set<Integer> channels, Look look) {
        reader.read(channels, look);
        watch.schedule();
    }

    private void stop(Set<Integer> named, String why, CompletableFuture<Void> atRest) {
        Set<Integer> channels = new TreeSet<>(named);
        for (Run run : List.copyOf(runs)) {
            if (run.touches(named)) {
                run.halt(new CellwrightException(Reason.STOPPED, why), run.request() instanceof Request.Jog);
                if (run.phase() == Run.Phase.HALTING) {
                    channels.addAll(run.channels());
                }
            }
        }
        watch.halt(channels, atRest);
    }

    private void permit(Request request, Caller caller) {
        session.checkNoFault();
        for (Axis axis : request.axes()) {
            session.whiteboard().permit(new Operation(request.kind(), session.name(), axis.name(), caller));
        }
    }

    /** Everything is checked before an older move is given up for this one. */
    private void admit(Run run) {
        Request request = run.request();
        request.precheck(controller.capabilities());
        run.work().checkPermitted();
        List<Run> older = runs.stream()
                .filter(other -> other.phase() != Run.Phase.ENDED && other.touches(run.channels()))
                .toList();
        older.forEach(other -> checkReplaceable(other, request));
        runs.add(run);
        for (Run other : older) {
            CellwrightException replaced =
                    new CellwrightException(Reason.SUPERSEDED, "a newer target replaced this move");
            if (controller.capabilities().contains(AxisCapability.STOP)) {
                watch.abort(other, replaced);
            } else {
                other.end(replaced);
            }
        }
        advanceInTurn();
    }

    private void checkReplaceable(Run older, Request request) {
        String names = reader.names(older.channels());
        if (older.request().isExclusive() || !request.replaces()) {
            throw new CellwrightException(
                    Reason.BUSY,
                    names + (older.request() instanceof Request.Home ? " is homing" : " is moving")
                            + "; wait for that, or stop it");
        }
        if (!controller.capabilities().contains(AxisCapability.RETARGET)) {
            throw new CellwrightException(
                    Reason.UNSUPPORTED, names + " is moving, and this controller takes no new target in mid-move");
        }
    }

    private void advanceInTurn() {
        session.submit(chore, this::advance, failure -> {});
    }

    /** Checks and starts what can be. No run starts ahead of an earlier one that waits its turn. */
    private void advance() {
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
                        && controller.canJoin(run.nextStage()));
    }

    private Stream<Run> underWay() {
        return runs.stream().filter(Run::isUnderWay);
    }

    private void check(Run run) {
        reader.freshen(run.channels());
        watch.schedule();
        run.work().checkPermitted();
        boolean takesNewTarget = run.request().replaces()
                && controller.capabilities().contains(AxisCapability.RETARGET)
                && !controller.capabilities().contains(AxisCapability.STOP);
        for (Axis axis : run.request().axes()) {
            if (axis.reading().moving() && !takesNewTarget) {
                throw new CellwrightException(
                        Reason.BUSY, axis.name() + " is moving, though not for this server; wait for that, or stop it");
            }
        }
        run.plan();
    }

    private void start(Run run) {
        run.work().checkPermitted();
        if (run.request() instanceof Request.SetPosition set) {
            controller.setPosition(set.axis().channel(), set.axis().counterFor(set.position()));
            reader.read(run.channels(), Look.FULL);
            run.end(null);
        } else if (run.request() instanceof Request.Home home) {
            double speed = controller.home(home.axis().channel());
            started(run, List.of(Leg.homing(home.axis(), speed, System.nanoTime())));
        } else {
            // It may have waited its turn since it was checked.
            run.request().axes().forEach(Axis::checkHomed);
            List<Target> targets = run.nextStage();
            controller.move(targets);
            long now = System.nanoTime();
            started(
                    run,
                    targets.stream()
                            .map(target -> Leg.move(reader.axis(target.channel()), target, now))
                            .toList());
        }
    }

    private void started(Run run, List<Leg> legs) {
        run.work().checkNotCancelled();
        legs.forEach(leg -> reader.started(leg.axis(), run.request() instanceof Request.Home));
        run.started(legs);
        watch.started();
    }
}
