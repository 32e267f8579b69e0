package org.cellwright.driver.mt2.internal;

import java.time.Duration;
import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Target;

/** One axis: what the controller is known to hold for it, and how its last start is turning out. */
final class Axis {

    /** How long the status may still say "at rest" after a start has been accepted. */
    private static final long LAG = Duration.ofMillis(500).toNanos();

    /** What it was last told to do. One status bit covers both axes, so only this says which of them runs. */
    enum Goal {
        NONE,
        TARGET,
        DISTANCE,
        HOME,
        ENDLESS,
        HALT
    }

    private final int number;
    private final Dialog dialog;
    private final Set<ErrorBit> errors = EnumSet.noneOf(ErrorBit.class);
    private OptionalLong position = OptionalLong.empty();
    private OptionalLong speed = OptionalLong.empty();
    private Goal goal = Goal.NONE;
    private long target;
    private long startedAt;
    private boolean begun;
    private boolean wasUnknown;
    private boolean doubted;

    Axis(int number, Dialog dialog) {
        this.number = number;
        this.dialog = dialog;
    }

    int number() {
        return number;
    }

    OptionalLong position() {
        return position;
    }

    boolean hasGoal() {
        return goal != Goal.NONE;
    }

    boolean knowsSpeed() {
        return speed.isPresent();
    }

    long readSpeed() {
        speed = OptionalLong.of(dialog.setting(Command.GET_SPEED.on(number), Command.SPEED_RANGE));
        return speed.getAsLong();
    }

    /** For a move, which has not acted until its start is sent. */
    void setSpeed(double stepsPerSecond) {
        setSpeed(stepsPerSecond, false);
    }

    /** A restart brings back the stored speed, and shows only in a known position that becomes unknown. */
    void setSpeed(double stepsPerSecond, boolean acts) {
        long wanted = Math.round(stepsPerSecond);
        if ((speed.isEmpty() || position.isEmpty() ? readSpeed() : speed.getAsLong()) != wanted) {
            speed = OptionalLong.empty();
            dialog.set(Command.SET_SPEED.on(number, wanted), acts, () -> readSpeed() == wanted);
        }
    }

    /** How far it is to a target. */
    long distance(Target move) {
        return move.relative() ? move.steps() : move.steps() - knownPosition();
    }

    long knownPosition() {
        return position.orElseThrow(() -> new CellwrightException(
                Reason.NOT_HOMED, "the controller does not know the position; home the axis, or set its position"));
    }

    void start(Goal next, long to) {
        goal = next;
        target = to;
        startedAt = System.nanoTime();
        begun = false;
        doubted = false;
        wasUnknown = position.isEmpty();
        errors.clear();
    }

    void stopped() {
        start(hasGoal() ? Goal.HALT : Goal.NONE, 0);
    }

    /** A reply has been lost, and an error may have gone with it. */
    void doubt() {
        doubted = true;
    }

    void note(StatusWord status) {
        begun |= status.running();
        errors.addAll(status.errors(error -> error.blocks(number)
                || (error.isRefusal() && !begun)
                || (error == ErrorBit.HOME_FAILED && goal == Goal.HOME)));
    }

    /** Takes in a position that was read after the status. */
    void locate(OptionalLong now, StatusWord status) {
        begun |= goal == Goal.HOME && !now.equals(position);
        wasUnknown |= now.isEmpty();
        if (position.isPresent() && now.isEmpty()) {
            speed = OptionalLong.empty();
        }
        position = now;
        if (!status.running() && hasArrived(status)) {
            goal = Goal.NONE;
        }
    }

    AxisReading reading(boolean moving, boolean onSwitch) {
        AxisReading reading = AxisReading.of(position, moving, position.isPresent() && goal != Goal.HOME)
                .withSwitches(onSwitch ? Set.of(LimitSwitch.LOW) : Set.of());
        if (speed.isPresent()) {
            reading = reading.withSpeed((double) speed.getAsLong());
        }
        if (hasGoal() && !errors.isEmpty()) {
            return reading.withProblem(ErrorBit.failure(errors).reason(), ErrorBit.words(errors));
        }
        return goal == Goal.DISTANCE && doubted && !begun
                ? reading.withProblem(Reason.DEVICE_ERROR, "the reply that would have confirmed its start was lost")
                : reading;
    }

    private boolean hasArrived(StatusWord status) {
        return switch (goal) {
            case TARGET -> position.equals(OptionalLong.of(target));
            case HOME -> position.isPresent() && !errors.contains(ErrorBit.HOME_FAILED) && hasFoundHome(status);
            case HALT -> true;
            default -> false;
        };
    }

    /** A position that was known all along proves nothing: the search may not have begun, or been cut short. */
    private boolean hasFoundHome(StatusWord status) {
        boolean wasThere = status.atHome(number) && System.nanoTime() - startedAt > LAG;
        return wasUnknown || (position.getAsLong() == 0 && (begun || wasThere));
    }
}
