package org.cellwright.support.internal.axis;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** One axis as callers see it. */
record AxisService(AxisSet set, Axis axis, Caller caller) implements MotionAxis {
    @Override
    public String name() {
        return axis.name();
    }

    @Override
    public String device() {
        return set.session().name();
    }

    @Override
    public String unit() {
        return axis.settings().scale().unit();
    }

    @Override
    public Set<AxisCapability> capabilities() {
        return Set.copyOf(set.capabilities());
    }

    @Override
    public Range travel() {
        return axis.settings().travel();
    }

    @Override
    public Optional<Range> speedRange() {
        return axis.settings().speeds();
    }

    @Override
    public boolean requiresHome() {
        return axis.settings().requireHome();
    }

    @Override
    public OptionalDouble speed() {
        return axis.speed();
    }

    @Override
    public void setSpeed(double speed) {
        named(() -> {
            axis.settings().checkSpeed(speed);
            whiteboard().permit(new Operation(Operation.Kind.CONFIGURE, device(), name(), caller));
        });
        axis.setSpeed(speed);
    }

    @Override
    public AxisStatus status() {
        return axis.status();
    }

    @Override
    public CompletableFuture<AxisStatus> refresh() {
        return whiteboard().promise(() -> set.refresh(axis));
    }

    @Override
    public CompletableFuture<AxisStatus> home() {
        return run(new Request.Home(axis));
    }

    @Override
    public void check(Move move) {
        named(() -> {
            axis.settings().checkForm(move);
            if (!move.relative() && !travel().contains(move.value())) {
                throw axis.settings().outsideTravel(move.value());
            }
        });
    }

    @Override
    public CompletableFuture<AxisStatus> move(Move move) {
        return run(new Request.Moves(Map.of(axis, move)));
    }

    @Override
    public CompletableFuture<AxisStatus> jog(double velocity) {
        return run(new Request.Jog(axis, velocity));
    }

    @Override
    public CompletableFuture<Void> stop() {
        whiteboard().stopRequested(device(), caller);
        return whiteboard().handOver(set.stop(axis));
    }

    @Override
    public CompletableFuture<AxisStatus> setPosition(double position) {
        return run(new Request.SetPosition(axis, position));
    }

    @Override
    public MotionAxis as(Caller other) {
        return new AxisService(set, axis, other);
    }

    @Override
    public String toString() {
        return "axis " + name();
    }

    private CompletableFuture<AxisStatus> run(Request request) {
        return whiteboard().handOver(set.request(request, caller, true).ended().thenApply(done -> axis.status()));
    }

    private void named(Runnable check) {
        try {
            check.run();
        } catch (CellwrightException refusal) {
            throw refusal.at(name());
        }
    }

    private Whiteboard whiteboard() {
        return set.session().whiteboard();
    }
}
