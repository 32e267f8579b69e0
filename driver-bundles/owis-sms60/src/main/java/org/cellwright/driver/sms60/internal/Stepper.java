package org.cellwright.driver.sms60.internal;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Look;
import org.cellwright.driver.Target;
import org.jspecify.annotations.Nullable;

/** One axis: what the controller is known to hold for it, and how its last start has turned out. */
final class Stepper {
    static final Range POSITIONS = new Range(-8_388_608, 8_388_607);

    /** Microsteps a second per unit of speed: the 11.0592 MHz clock over 2^18. */
    static final double SPEED_UNIT = 42.1875;

    static final int TOP_SPEED = 8191;

    private final int number;
    private final Dialog dialog;
    private OptionalLong position = OptionalLong.empty();
    private boolean moving;
    private boolean turning;
    private boolean homed;
    private Set<LimitSwitch> switches = Set.of();
    private boolean absolute;
    private OptionalLong speed = OptionalLong.empty();
    private OptionalLong target = OptionalLong.empty();
    private boolean limitSeen;
    private boolean refused;
    private boolean doubted;
    private @Nullable CellwrightException homingFailure;

    Stepper(int number, Dialog dialog) {
        this.number = number;
        this.dialog = dialog;
    }

    int number() {
        return number;
    }

    boolean isMoving() {
        return moving;
    }

    /** In velocity mode. */
    boolean isTurning() {
        return turning;
    }

    /** On its way to a target that we gave it, which the status word's MOTION bit covers. */
    boolean isPositioning() {
        return moving && target.isPresent();
    }

    boolean isHomed() {
        return homed;
    }

    /** @param state its character in the reply to {@code ?MOV} */
    void setMotion(char state) {
        moving = state != '0';
        turning = state == 'T';
    }

    /** The status word's two self-clearing bits name no axis, so each axis under way keeps them until it rests. */
    void note(StatusWord status) {
        if (target.isPresent()) {
            limitSeen |= status.limit();
            refused |= status.commandError();
        }
    }

    void read(Look look) {
        if (look == Look.END && moving) {
            return;
        }
        readPosition(look == Look.BEFORE_MOVE || look == Look.IDLE);
        boolean astray = !moving && (doubted || (target.isPresent() && (limitSeen || !target.equals(position))));
        doubted &= moving;
        if (look == Look.FULL || look == Look.BEFORE_MOVE || astray) {
            readHomed();
        }
        if (look == Look.FULL || astray || !switches.isEmpty()) {
            switches =
                    dialog.ask(Command.SWITCHES.on(number), SwitchWord::parse).active();
        }
        if (speed.isEmpty() && dialog.hears(Command.GET_SPEED)) {
            speed = OptionalLong.of(dialog.number(Command.GET_SPEED.on(number), 1, TOP_SPEED));
        }
        if (!moving && target.equals(position)) {
            forgetTarget();
        }
    }

    /** A reference that vanishes means a restart or a crash, after which no setting is taken on trust. */
    void readHomed() {
        boolean referenced = dialog.number(Command.REFERENCED.on(number), 0, 1) == 1;
        if (homed && !referenced) {
            forgetSettings();
        }
        homed = referenced;
    }

    AxisReading reading() {
        AxisReading reading = AxisReading.of(position, moving, homed).withSwitches(switches);
        if (speed.isPresent()) {
            reading = reading.withSpeed((double) speed.getAsLong() * SPEED_UNIT);
        }
        CellwrightException problem = problem();
        return problem == null ? reading : reading.withProblem(problem.reason(), problem.getMessage());
    }

    boolean hasSpeedFor(Target move) {
        return move.speed().isEmpty() || speed.equals(OptionalLong.of(speedUnits(move)));
    }

    /** Sends all that a move needs but the start. The factory's mode is relative, in which a target would be a distance. */
    void prepare(Target move) {
        if (!hasSpeedFor(move)) {
            speed = OptionalLong.empty();
            dialog.set(Command.SET_SPEED, Command.GET_SPEED, number, speedUnits(move));
            speed = OptionalLong.of(speedUnits(move));
        }
        if (!absolute && dialog.number(Command.GET_MODE.on(number), 0, 1) == 0) {
            dialog.set(Command.SET_MODE, Command.GET_MODE, number, 1);
        }
        absolute = true;
        dialog.set(Command.SET_TARGET, Command.GET_TARGET, number, move.steps());
    }

    void started(long to) {
        forgetTarget();
        target = OptionalLong.of(to);
        moving = true;
    }

    /** Its position cannot be read during a reference run. */
    void referencing() {
        forgetTarget();
        forgetSettings();
        position = OptionalLong.empty();
        homed = false;
        moving = true;
    }

    /**
     * The reference run is over.
     *
     * @param outcome empty if its result, which can be read only once, was lost on the line
     * @param seen whether the run was seen under way; then a zeroed counter and a reference vouch for it
     */
    void referenced(Optional<ReferenceResult.Outcome> outcome, boolean seen) {
        moving = false;
        read(Look.FULL);
        boolean found =
                outcome.map(ReferenceResult.Outcome.FOUND::equals).orElse(seen && position.equals(OptionalLong.of(0)));
        if (!homed || !found) {
            homingFailure = outcome.map(ReferenceResult.Outcome::failure)
                    .orElse(new CellwrightException(
                            Reason.DEVICE_ERROR, "the controller did not say how the run ended"));
        }
    }

    /** A switch or a restart may have gone unnoticed, so its reference and switches are read when it next rests. */
    void doubt() {
        doubted = true;
    }

    void stopped() {
        forgetTarget();
        doubt();
    }

    void forgetTarget() {
        target = OptionalLong.empty();
        limitSeen = false;
        refused = false;
        homingFailure = null;
    }

    private void forgetSettings() {
        absolute = false;
        speed = OptionalLong.empty();
    }

    /** @param expectRest whether a changed count shows that somebody else has used the controller */
    private void readPosition(boolean expectRest) {
        OptionalLong before = position;
        position = OptionalLong.of(
                dialog.number(Command.GET_COUNTER.on(number), (long) POSITIONS.min(), (long) POSITIONS.max()));
        if (expectRest && !position.equals(before)) {
            forgetSettings();
        }
    }

    private @Nullable CellwrightException problem() {
        if (moving || target.isEmpty() || position.isEmpty()) {
            return homingFailure;
        }
        LimitSwitch ahead = target.getAsLong() > position.getAsLong() ? LimitSwitch.HIGH : LimitSwitch.LOW;
        if (switches.size() == 2) {
            return new CellwrightException(
                    Reason.LIMIT_SWITCH, "both limit switches are active; check that the stage is plugged in");
        }
        if (switches.contains(ahead)) {
            return new CellwrightException(
                    Reason.LIMIT_SWITCH, "it ran into a limit switch; move it back, and home it again");
        }
        return refused ? new CellwrightException(Reason.DEVICE_ERROR, "the controller refused the start") : null;
    }

    private static long speedUnits(Target move) {
        return Math.max(1, Math.min(TOP_SPEED, Math.round(move.speed().getAsDouble() / SPEED_UNIT)));
    }
}
