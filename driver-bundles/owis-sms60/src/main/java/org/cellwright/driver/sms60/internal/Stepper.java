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

    static final String BOTH_SWITCHES = "both limit switches are active; check that the stage is plugged in";

    private final int number;
    private final Dialog dialog;
    private OptionalLong position = OptionalLong.empty();
    private boolean moving;
    private boolean freeing;
    private boolean powered = true;

    /** It has been without power since its last reference run, which the controller does not count against it. */
    private boolean slipped;

    private boolean homed;
    private Set<LimitSwitch> switches = Set.of();
    private boolean absolute;
    private OptionalLong speed = OptionalLong.empty();
    private OptionalLong expectedSpeed = OptionalLong.empty();
    private OptionalLong sentAhead = OptionalLong.empty();
    private OptionalLong target = OptionalLong.empty();
    /** The target that the controller was last seen to hold. */
    private OptionalLong held = OptionalLong.empty();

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

    boolean isPowered() {
        return powered;
    }

    /** Without power the counter runs on while the motor stands, and the stage can be pushed. */
    void setPower(boolean on) {
        Command.Sentence command = (on ? Command.MOTOR_ON : Command.MOTOR_OFF).on(number);
        dialog.checkHeard(command);
        if (!on) {
            powered = false;
            slipped = true;
        }
        dialog.order(command, dialog::status);
        powered = on;
    }

    void checkPowered() {
        if (!powered) {
            throw new CellwrightException(
                    Reason.NOT_HOMED, "its motor is off; set axis." + number + ".motor=on, and home it");
        }
    }

    /** Forgets all that the controller said. What only we know, the motor's power, stays. */
    void forget() {
        forgetTarget();
        forgetSettings();
        position = OptionalLong.empty();
        switches = Set.of();
        moving = false;
        homed = false;
    }

    void freeing() {
        forgetTarget();
        freeing = true;
        moving = true;
    }

    /** Asks, if it was told to free a switch: only the switch word is sure to show that motion. */
    boolean isStillFreeing() {
        if (freeing) {
            moving = readSwitches().moving();
            freeing = moving || !switches.isEmpty();
        }
        return freeing && moving;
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
            readSwitches();
        }
        if (speed.isEmpty() && dialog.hears(Command.GET_SPEED)) {
            speed = OptionalLong.of(dialog.number(Command.GET_SPEED.on(number), 1, Speed.TOP));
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
        AxisReading reading =
                AxisReading.of(position, moving, homed && !slipped).withSwitches(switches);
        if (speed.isPresent()) {
            reading = reading.withSpeed(Speed.toSteps(speed.getAsLong()));
        }
        CellwrightException problem = problem();
        return problem == null ? reading : reading.withProblem(problem.reason(), problem.getMessage());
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
     * @param mayDefer whether the target may be read back after the start, by {@link #confirmTarget}. That is done only
     *     where the controller's old target is the place at which the axis stands, so that a lost one moves nothing.
     */
    void prepare(Target move, boolean mayDefer) {
        if (move.speed().isPresent()) {
            setSpeed(speedUnits(move));
        }
        if (!absolute && dialog.number(Command.GET_MODE.on(number), 0, 1) == 0) {
            set(Command.SET_MODE, Command.GET_MODE, 1);
        }
        absolute = true;
        boolean defer = mayDefer && !moving && held.isPresent() && held.equals(position);
        held = OptionalLong.empty();
        if (defer) {
            dialog.tell(Command.SET_TARGET.on(number).to(move.steps()));
        } else {
            set(Command.SET_TARGET, Command.GET_TARGET, move.steps());
            held = OptionalLong.of(move.steps());
        }
    }

    /** Follows the start. Returns false if the target had been lost, so that the axis has stayed where it was. */
    boolean confirmTarget(long wanted) {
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
        } else {
            slipped = false;
        }
    }

    /** A switch or a restart may have gone unnoticed, so its reference and switches are read when it next rests. */
    void doubt() {
        held = OptionalLong.empty();
        doubted = true;
    }

    void stopped() {
        forgetTarget();
        doubt();
    }

    void forgetTarget() {
        target = OptionalLong.empty();
        freeing = false;
        limitSeen = false;
        refused = false;
        homingFailure = null;
    }

    void forgetSettings() {
        held = OptionalLong.empty();
        absolute = false;
        sentAhead = OptionalLong.empty();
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

    private SwitchWord readSwitches() {
        SwitchWord word = dialog.ask(Command.SWITCHES.on(number), SwitchWord::parse);
        switches = word.active();
        return word;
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

    private @Nullable CellwrightException problem() {
        if (freeing && !moving) {
            return new CellwrightException(
                    Reason.LIMIT_SWITCH, "the limit switch is still active; check it and its cable");
        }
        if (moving || target.isEmpty() || position.isEmpty()) {
            return homingFailure;
        }
        LimitSwitch ahead = target.getAsLong() > position.getAsLong() ? LimitSwitch.HIGH : LimitSwitch.LOW;
        if (switches.size() == 2) {
            return new CellwrightException(Reason.LIMIT_SWITCH, BOTH_SWITCHES);
        }
        if (switches.contains(ahead)) {
            return new CellwrightException(
                    Reason.LIMIT_SWITCH, "it ran into a limit switch; jog it back, and home it again");
        }
        return refused ? new CellwrightException(Reason.DEVICE_ERROR, "the controller refused the start") : null;
    }

    private static long speedUnits(Target move) {
        return Speed.toUnits(move.speed().getAsDouble());
    }
}
