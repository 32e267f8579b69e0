package org.cellwright.laserbridge.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;

/** The axis behind one of the laser's. It is looked up at each use, since it comes and goes with its device. */
final class Target {
    private final Gearing gearing;
    private final Server server;
    private final Caller caller;
    private Optional<MotionAxis> chosen = Optional.empty();
    private OptionalDouble restingAt = OptionalDouble.empty();

    Target(Gearing gearing, Server server, Caller caller) {
        this.gearing = gearing;
        this.server = server;
        this.caller = caller;
    }

    Optional<MotionAxis> find() {
        return server.equipment().axes().stream()
                .filter(axis -> axis.name().equalsIgnoreCase(gearing.target()))
                .findFirst();
    }

    /** Why the axis cannot be found, or empty text. */
    String absence() {
        try {
            server.equipment().axis(gearing.target());
            return "";
        } catch (CellwrightException e) {
            return e.at(BridgeSettings.targetKey(gearing.number())).getMessage();
        }
    }

    /** Finds the axis for a new command. */
    MotionAxis choose() {
        chosen = Optional.of(server.equipment().axis(gearing.target()));
        noteRest();
        return chosen();
    }

    /** The axis of the last command. Its successor after a change of settings may give the target another meaning. */
    MotionAxis chosen() {
        MotionAxis axis = server.equipment().axis(gearing.target());
        if (!chosen.equals(Optional.of(axis))) {
            throw new CellwrightException(Reason.STOPPED, axis.device() + " was reconfigured");
        }
        return axis.as(caller);
    }

    boolean isOn(String device) {
        return chosen.filter(axis -> axis.device().equals(device)).isPresent();
    }

    /** The bridge is not moving the axis from here on. */
    void noteRest() {
        restingAt = chosen.map(axis -> axis.status().position()).orElse(OptionalDouble.empty());
    }

    /** Events of the bridge's own last move may still be on their way, but after those the axis rests where it was
     * left. Their times would not tell, since the wall clock can jump. */
    boolean hasBeenMoved(AxisStatus event) {
        return event.moving()
                && chosen.map(MotionAxis::status)
                        .filter(now -> now.moving() || !now.position().equals(restingAt))
                        .isPresent();
    }

    void checkStillAllowed(boolean homing) {
        MotionAxis axis = chosen();
        Operation.Kind kind = homing ? Operation.Kind.HOME : Operation.Kind.MOVE;
        server.guards().forEach(guard -> guard.check(new Operation(kind, axis.device(), axis.name(), caller)));
    }
}
