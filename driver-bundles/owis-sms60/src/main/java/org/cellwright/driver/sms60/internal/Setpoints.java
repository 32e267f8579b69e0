package org.cellwright.driver.sms60.internal;

import java.util.OptionalLong;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.driver.Target;

/** The speed, mode and target that the controller is known to hold for one axis, so that none is sent needlessly. */
final class Setpoints {
    private final int number;
    private final Dialog dialog;
    private boolean absolute;
    private OptionalLong speed = OptionalLong.empty();
    private OptionalLong expectedSpeed = OptionalLong.empty();
    private OptionalLong sentAhead = OptionalLong.empty();
    /** The target that the controller was last seen to hold. */
    private OptionalLong held = OptionalLong.empty();

    Setpoints(int number, Dialog dialog) {
        this.number = number;
        this.dialog = dialog;
    }

    void forget() {
        held = OptionalLong.empty();
        absolute = false;
        sentAhead = OptionalLong.empty();
        speed = OptionalLong.empty();
    }

    void doubtTarget() {
        held = OptionalLong.empty();
    }

    /** In the controller's units. */
    OptionalLong speed() {
        return speed;
    }

    void learnSpeed() {
        if (speed.isEmpty() && dialog.hears(Command.GET_SPEED)) {
            speed = OptionalLong.of(dialog.number(Command.GET_SPEED.on(number), 1, Speed.TOP));
        }
    }

    boolean hasSpeedFor(Target move) {
        return move.speed().isEmpty() || speed.equals(OptionalLong.of(speedUnits(move)));
    }

    void expectSpeed(double stepsPerSecond) {
        expectedSpeed = OptionalLong.of(Speed.toUnits(stepsPerSecond));
    }

    /** Only once, or moves at a speed of their own would pay for two changes each. */
    void sendSpeedAhead() {
        if (expectedSpeed.isPresent() && !expectedSpeed.equals(sentAhead)) {
            setSpeed(expectedSpeed.getAsLong());
            sentAhead = expectedSpeed;
        }
    }

    /**
     * Sends all that a move needs but the start. The factory's mode is relative, in which a target would be a distance.
     *
     * @param restsAt where the axis stands, if the target may be read back after the start. That is done only where this
     *     is the controller's old target, so that a lost one moves nothing.
     */
    void prepare(Target move, OptionalLong restsAt) {
        if (move.speed().isPresent()) {
            setSpeed(speedUnits(move));
        }
        if (!absolute && dialog.number(Command.GET_MODE.on(number), 0, 1) == 0) {
            set(Command.SET_MODE, Command.GET_MODE, 1);
        }
        absolute = true;
        boolean defer = held.isPresent() && held.equals(restsAt);
        held = OptionalLong.empty();
        if (defer) {
            dialog.tell(Command.SET_TARGET.on(number).to(move.steps()));
        } else {
            set(Command.SET_TARGET, Command.GET_TARGET, move.steps());
            held = OptionalLong.of(move.steps());
        }
    }

    /** Follows the start. Returns false if the target had been lost, so that the axis has stayed where it was. */
    boolean confirmTarget(long wanted, OptionalLong position) {
        if (held.isEmpty()) {
            held = OptionalLong.of(dialog.number(Command.GET_TARGET.on(number)));
        }
        if (held.getAsLong() != wanted && !held.equals(position)) {
            throw new CellwrightException(
                    Reason.DEVICE_ERROR,
                    "the controller took the target " + held.getAsLong() + " for " + wanted
                            + "; check the cable for noise, and set checkTargetFirst = on");
        }
        return held.getAsLong() == wanted;
    }

    private void setSpeed(long units) {
        if (!speed.equals(OptionalLong.of(units))) {
            speed = OptionalLong.empty();
            set(Command.SET_SPEED, Command.GET_SPEED, units);
            speed = OptionalLong.of(units);
        }
    }

    private void set(Command setter, Command getter, long value) {
        dialog.set(setter.on(number), getter.on(number), Long.toString(value));
    }

    private static long speedUnits(Target move) {
        return Speed.toUnits(move.speed().getAsDouble());
    }
}
