package org.cellwright.laserbridge.internal;

import java.util.HashSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.jspecify.annotations.Nullable;

/** Takes one axis to where the laser last sent it. Called on the bridge's thread only. */
final class Channel {
    private record Order(Command command, long serial) {}

    /** A reference run or a move that the axis has been given. */
    private static final class Trip {
        final MotionAxis axis;
        final boolean homing;
        final int position;
        final CompletableFuture<AxisStatus> end;
        /** The bridge has stopped it, so that its failure says nothing against the order. */
        boolean halted;

        boolean stopSent;

        Trip(MotionAxis axis, boolean homing, int position, CompletableFuture<AxisStatus> end) {
            this.axis = axis;
            this.homing = homing;
            this.position = position;
            this.end = end;
        }
    }

    private final Gearing gearing;
    private final Target target;
    private final Reporter reporter;
    private final Executor thread;
    private final Consumer<String> trouble;

    private @Nullable Order order;
    private @Nullable Trip trip;
    /** The latest trip, and those that it replaces until they have ended. */
    private final Set<Trip> unended = new HashSet<>();

    private CompletableFuture<Void> stopping = CompletableFuture.completedFuture(null);
    private boolean mustHome;
    private boolean homedForOrder;
    private boolean doorClosed = true;

    /** @param trouble hears why the last command will get no arrival, and empty text at the next command */
    Channel(Gearing gearing, Target target, Reporter reporter, Executor thread, Consumer<String> trouble) {
        this.gearing = gearing;
        this.target = target;
        this.reporter = reporter;
        this.thread = thread;
        this.trouble = trouble;
    }

    Reporter reporter() {
        return reporter;
    }

    void command(Command command, long serial) {
        trouble.accept("");
        reporter.commanded(command);
        order = new Order(command, serial);
        homedForOrder = false;
        mustHome |= command.home();
        if (!doorClosed) {
            tellDoor();
        }
        try {
            MotionAxis axis = target.choose();
            if (!command.home()) {
                axis.check(Move.to(gearing.toUnits(command.position())));
            }
        } catch (RuntimeException e) {
            discard(CellwrightException.from(e));
            // The old target is void all the same, but a reference run may finish.
            if (trip != null && !trip.homing) {
                halt();
            }
            return;
        }
        advance();
    }

    /** The bridge is about to stop this axis. A trip that has already ended keeps its own cause. */
    void expectHalt() {
        if (trip != null && !trip.end.isDone()) {
            trip.halted = true;
        }
    }

    void door(boolean closed) {
        doorClosed = closed;
        if (!closed) {
            halt();
        }
        tellDoor();
        advance();
    }

    void tellDoor() {
        observe();
        reporter.door(doorClosed);
    }

    /** Gives up the order, and stops what was started for it. */
    CompletableFuture<Void> abandon(CellwrightException why) {
        discard(why);
        halt();
        // The failure of a stop that is long past says nothing about an axis that rests by now.
        return isUnderWay() || !stopping.isDone() ? stopping : CompletableFuture.completedFuture(null);
    }

    /** Somebody else has stopped this device or one of its axes, or it has stopped working. */
    void deviceStopped(String device, CellwrightException why) {
        if (order != null && target.isOn(device)) {
            discard(why);
            halt();
        }
    }

    void axisChanged(String axis, AxisStatus status) {
        if (!axis.equalsIgnoreCase(gearing.target())) {
            return;
        }
        observe();
        if (order != null && !doorClosed && trip == null && target.hasBeenMoved(status)) {
            discard(new CellwrightException(Reason.SUPERSEDED, axis + " was moved while the door was open"));
        }
    }

    /** An order that waits for the door is with no axis, so nobody else would hold it against the guards. */
    void review() {
        if (order != null && !doorClosed) {
            try {
                target.checkStillAllowed(mustHome);
            } catch (RuntimeException e) {
                discard(CellwrightException.from(e));
            }
        }
    }

    /** Starts what the order needs next, if it can start now. */
    private void advance() {
        Order wanted = order;
        if (wanted == null || !doorClosed || !stopping.isDone()) {
            return;
        }
        int position = wanted.command().position();
        try {
            if (trip == null) {
                MotionAxis axis = target.chosen();
                boolean canHome = axis.requiresHome() || axis.capabilities().contains(AxisCapability.HOME);
                mustHome |= canHome && !axis.status().homed();
                start(axis, mustHome, position);
            } else if (!trip.homing && !trip.halted) {
                replace(trip, position);
            }
        } catch (RuntimeException e) {
            discard(CellwrightException.from(e));
            halt();
        }
    }

    /** Without RETARGET a move runs to its end, since a stop may cost the position. Homing wins that back. */
    private void replace(Trip move, int position) {
        Set<AxisCapability> can = move.axis.capabilities();
        if (mustHome && can.contains(AxisCapability.STOP)) {
            halt();
        } else if (!mustHome && move.position != position && can.contains(AxisCapability.RETARGET)) {
            start(target.chosen(), false, position);
        }
    }

    private void start(MotionAxis axis, boolean homing, int position) {
        Trip next = new Trip(axis, homing, position, homing ? axis.home() : axis.moveTo(gearing.toUnits(position)));
        trip = next;
        unended.add(next);
        var unused = next.end.whenComplete((status, thrown) -> thread.execute(() -> ended(next, status, thrown)));
    }

    private void ended(Trip over, AxisStatus status, @Nullable Throwable thrown) {
        unended.remove(over);
        if (!over.equals(trip)) {
            return;
        }
        observe();
        trip = null;
        target.noteRest();
        if (thrown != null) {
            failed(over, CellwrightException.from(thrown));
        } else if (over.homing) {
            homed(status);
        } else if (!mustHome) {
            reached(over.position, over.axis.status());
        }
        advance();
    }

    private void homed(AxisStatus status) {
        mustHome = false;
        homedForOrder = true;
        if (!status.homed()) {
            discard(new CellwrightException(Reason.NOT_HOMED, gearing.target() + " has no reference after homing"));
        } else if (gearing.toCounts(status).equals(OptionalLong.of(0))) {
            reporter.homed();
            if (order != null && order.command().home()) {
                reached(0, status);
            }
        }
    }

    /** Behind an open door the laser is not told to mark; the move is made again, of no length, when it closes. */
    private void reached(int position, AxisStatus now) {
        if (order == null || order.command().position() != position || !doorClosed) {
            return;
        }
        if (now.moving()) {
            discard(new CellwrightException(Reason.SUPERSEDED, gearing.target() + " was moved away again at once"));
        } else {
            reporter.arrived(order.command(), order.serial());
            order = null;
        }
    }

    private void failed(Trip over, CellwrightException failure) {
        if (failure.reason() == Reason.LIMIT_SWITCH && !over.homing) {
            reporter.blocked(over.position);
            if (order != null && (mustHome || order.command().position() != over.position)) {
                // The switch was in the way of an older target.
                return;
            }
        }
        if (over.halted && failure.reason() == Reason.STOPPED) {
            return;
        }
        if (failure.reason() == Reason.NOT_HOMED
                && !failure.mayHaveActed()
                && !over.homing
                && !homedForOrder
                && order != null
                && over.axis.capabilities().contains(AxisCapability.HOME)) {
            // Only the reading before the move has shown that the controller was restarted.
            mustHome = true;
            return;
        }
        discard(failure);
        // A refused move has replaced nothing, so the axis would run on to the target before it.
        if (failure.reason() != Reason.SUPERSEDED && isUnderWay()) {
            stop(over.axis);
        }
    }

    private void halt() {
        if (trip != null && !trip.stopSent && isUnderWay()) {
            expectHalt();
            trip.stopSent = true;
            stop(trip.axis);
        }
    }

    private boolean isUnderWay() {
        return unended.stream().anyMatch(each -> !each.end.isDone());
    }

    private void stop(MotionAxis axis) {
        stopping = axis.stop();
        var unused = stopping.whenComplete((nothing, thrown) -> thread.execute(() -> {
            if (thrown != null) {
                trouble.accept(CellwrightException.from(thrown).describe());
            }
            advance();
        }));
    }

    private void discard(CellwrightException why) {
        if (order != null) {
            trouble.accept(order.command() + " was discarded (" + why.describe() + ")");
        }
        order = null;
        mustHome = false;
    }

    private void observe() {
        target.find().ifPresent(axis -> reporter.observe(axis.status(), trip != null && trip.homing));
    }
}
