package org.cellwright.support.internal.axis;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.motion.Move;
import org.cellwright.api.motion.PathSegment;
import org.cellwright.support.internal.whiteboard.Futures;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.jspecify.annotations.Nullable;

/** Moves axes of any controllers as one request: each controller checks its share, and only then does any start. */
public final class JointMotion implements Motion {
    private final Equipment equipment;
    private final Whiteboard whiteboard;
    private final Caller caller;

    public JointMotion(Equipment equipment, Whiteboard whiteboard, Caller caller) {
        this.equipment = equipment;
        this.whiteboard = whiteboard;
        this.caller = caller;
    }

    @Override
    public CompletableFuture<Void> move(Map<String, Move> moves) {
        return whiteboard.promise(() -> start(shares(moves)));
    }

    @Override
    public CompletableFuture<Void> follow(List<PathSegment> path, OptionalDouble speed) {
        return whiteboard.promise(() -> {
            Map<String, Axis> named = new LinkedHashMap<>();
            Set<AxisSet> controllers = new HashSet<>();
            path.stream().flatMap(JointMotion::axesOf).forEach(name -> {
                AxisService service = (AxisService) equipment.axis(name);
                named.put(name, service.axis());
                controllers.add(service.set());
            });
            if (controllers.size() != 1) {
                throw controllers.isEmpty()
                        ? new CellwrightException(Reason.INVALID_INPUT, "the path is empty")
                        : new CellwrightException(Reason.UNSUPPORTED, "a path needs all its axes on one controller");
            }
            return controllers
                    .iterator()
                    .next()
                    .request(new Request.Path(named, List.copyOf(path), speed), caller, true)
                    .ended();
        });
    }

    private static Stream<String> axesOf(PathSegment segment) {
        return segment instanceof PathSegment.Arc arc
                ? Stream.of(arc.xAxis(), arc.yAxis())
                : ((PathSegment.Line) segment).to().keySet().stream();
    }

    @Override
    public Motion as(Caller other) {
        return new JointMotion(equipment, whiteboard, other);
    }

    private Map<AxisSet, Map<Axis, Move>> shares(Map<String, Move> moves) {
        Map<AxisSet, Map<Axis, Move>> shares = new LinkedHashMap<>();
        moves.forEach((name, move) -> {
            AxisService service = (AxisService) equipment.axis(name);
            if (shares.computeIfAbsent(service.set(), set -> new LinkedHashMap<>())
                            .put(service.axis(), move)
                    != null) {
                throw new CellwrightException(Reason.INVALID_INPUT, service.name() + " is named twice");
            }
        });
        return shares;
    }

    private CompletableFuture<Void> start(Map<AxisSet, Map<Axis, Move>> shares) {
        boolean alone = shares.size() == 1;
        Map<AxisSet, Run> runs = new LinkedHashMap<>();
        shares.forEach((set, share) -> runs.put(set, set.request(new Request.Moves(share), caller, alone)));

        AtomicReference<@Nullable CellwrightException> cause = new AtomicReference<>();
        runs.values()
                .forEach(run -> Futures.then(run.failing(), unused -> {
                    CellwrightException first = run.failing().join();
                    if (cause.compareAndSet(null, first) && !alone) {
                        runs.forEach((set, other) -> set.abort(other, first.withMayHaveActed(false)));
                    }
                }));
        if (!alone) {
            CompletableFuture<Void> checked = new CompletableFuture<>();
            Futures.whenAll(runs.values().stream().map(Run::checked).toList(), checked);
            Futures.then(checked, passed -> {
                if (cause.get() == null) {
                    runs.forEach(AxisSet::release);
                }
            });
        }

        CompletableFuture<Void> ended = new CompletableFuture<>();
        Futures.whenAll(runs.values().stream().map(Run::ended).toList(), ended);
        // The run that ends first may be one that was stopped because of another.
        return ended.exceptionally(thrown -> {
            CellwrightException last = CellwrightException.from(thrown);
            throw alone ? last : Objects.requireNonNullElse(cause.get(), last).withMayHaveActed(last.mayHaveActed());
        });
    }
}
