package org.cellwright.support.internal.axis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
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
import org.cellwright.support.internal.line.Part;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;

/** The axes of one controller. It takes requests and stops, and hears what befalls the connection. */
public final class AxisSet implements Part {
    private final Session session;
    private final AxisController controller;
    private final List<Axis> axes;
    private final AxisReader reader;
    private final Watch watch;
    private final Turns turns;
    private final Admission admission;
    private final Work chore = Work.chore(this);
    private final List<Run> runs = new ArrayList<>();

    /** Reference runs for a silent device, which wait to be tried on it. */
    private final List<Run> waking = new ArrayList<>();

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
        this.turns = new Turns(session, controller, reader, watch, runs, this);
        this.admission = new Admission(controller, reader, watch, runs);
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

    List<Axis> offered() {
        return reader.offered();
    }

    Session session() {
        return session;
    }

    Set<AxisCapability> capabilities() {
        return controller.capabilities();
    }

    /** From any thread. A refusal shows in the run's end. */
    Run request(Request request, Caller caller, boolean released) {
        Executor success = controller.keepsLine() ? session::afterCatchingUp : Runnable::run;
        Run run = new Run(request, Work.forCaller(this, () -> permit(request, caller)), released, success);
        try {
            if (request instanceof Request.Home && session.isSilent()) {
                session.urgently(() -> wake(run), run::end);
            } else {
                session.admit(() -> admit(run), run::end);
            }
        } catch (CellwrightException refusal) {
            run.end(refusal);
        }
        return run;
    }

    /** Lets a checked run start. From any thread. */
    void release(Run run) {
        run.release();
        session.urgently(turns::advanceInTurn, failure -> {});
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
        if (controller.reportsByItself() && session.isConnected()) {
            // There is nothing to ask, and no need to wait for a line that a move keeps.
            return CompletableFuture.completedFuture(axis.status());
        }
        return session.call(null, () -> {
            look(Set.of(axis.channel()), Look.FULL);
            return axis.status();
        });
    }

    @Override
    public void connected() {
        axes.forEach(Axis::doubtLags);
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
        turns.lost();
    }

    @Override
    public void heard() {
        if (controller.reportsByItself()) {
            watch.pollNow();
        } else {
            reader.doubt();
        }
    }

    @Override
    public boolean idle() {
        if (runs.stream().noneMatch(Run::isUnderWay)) {
            look(reader.allChannels(), Look.IDLE);
        }
        return !controller.reportsByItself();
    }

    @Override
    public boolean isBusy() {
        return runs.stream().anyMatch(run -> run.phase() != Run.Phase.ENDED);
    }

    @Override
    public void changed() {
        axes.forEach(Axis::doubtLags);
        Map<Axis, OptionalDouble> speeds = axes.stream()
                .collect(Collectors.toMap(axis -> axis, axis -> axis.reading().speed()));
        look(reader.allChannels(), Look.FULL);
        axes.stream()
                .filter(axis -> !axis.reading().speed().equals(speeds.get(axis)))
                .forEach(Axis::adoptSpeed);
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

    private void admit(Run run) {
        admission.admit(run);
        turns.advanceInTurn();
    }

    /** Tries a reference run on a silent device, which may be waiting for just that. */
    private void wake(Run run) {
        run.work().checkPermitted();
        waking.add(run);
        session.wake(() -> run.phase() != Run.Phase.ENDED && controller.assumeAwaitsHoming(), () -> {
            waking.remove(run);
            if (run.phase() != Run.Phase.ENDED) {
                session.perform(
                        run.work(),
                        () -> {
                            admission.admit(run);
                            turns.advance();
                        },
                        run::end);
            }
            return run.phase() == Run.Phase.MOVING;
        });
    }

    private void advance() {
        turns.advance();
    }

    private void look(Set<Integer> channels, Look look) {
        reader.read(channels, look);
        watch.schedule();
    }

    private void stop(Set<Integer> named, String why, CompletableFuture<Void> atRest) {
        Set<Integer> channels = new TreeSet<>(named);
        for (Run run : Stream.concat(runs.stream(), waking.stream()).toList()) {
            if (run.touches(named)) {
                run.halt(
                        new CellwrightException(Reason.STOPPED, why),
                        run.request() instanceof Request.Jog || run.request() instanceof Request.Endless);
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
}
