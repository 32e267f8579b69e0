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

/** One axis: what is known of its state, and how its last start has turned out. */
final class Axis {
    static final Range POSITIONS = new Range(-8_388_608, 8_388_607);

    static final String BOTH_SWITCHES = "both limit switches are active; check that the stage is plugged in";

    private final int number;
    private final Dialog dialog;
    private final Setpoints setpoints;
    private OptionalLong position = OptionalLong.empty();
    private boolean moving;
    private boolean freeing;
    private boolean powered = true;

    /** It has been without power since its last reference run, which the controller does not count against it. */
    private boolean slipped;

    private boolean homed;
    private Set<LimitSwitch> switches = Set.of();
    private OptionalLong target = OptionalLong.empty();
    private boolean limitSeen;
    private boolean refused;
    private boolean doubted;
    private @Nullable CellwrightException homingFailure;

    Axis(int number, Dialog dialog) {
        this.number = number;
        this.dialog = dialog;
        this.setpoints = new Setpoints(number, dialog);
    }

    int number() {
        return number;
    }

    Setpoints setpoints() {
        return setpoints;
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
        setpoints.forget();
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
        setpoints.learnSpeed();
        if (!moving && target.equals(position)) {
            forgetTarget();
        }
    }

    /** A reference that vanishes means a restart or a crash, after which no setting is taken on trust. */
    void readHomed() {
        boolean referenced = dialog.number(Command.REFERENCED.on(number), 0, 1) == 1;
        if (homed && !referenced) {
            setpoints.forget();
        }
        homed = referenced;
    }

    AxisReading reading() {
        AxisReading reading =
                AxisReading.of(position, moving, homed && !slipped).withSwitches(switches);
        OptionalLong speed = setpoints.speed();
        if (speed.isPresent()) {
            reading = reading.withSpeed(Speed.toSteps(speed.getAsLong()));
        }
        CellwrightException problem = problem();
        return problem == null ? reading : reading.withProblem(problem.reason(), problem.getMessage());
    }

    /** @param mayDefer whether the target may be read back after the start, by {@link #confirmTarget} */
    void prepare(Target move, boolean mayDefer) {
        setpoints.prepare(move, mayDefer && !moving ? position : OptionalLong.empty());
    }

    boolean confirmTarget(long wanted) {
        return setpoints.confirmTarget(wanted, position);
    }

    void started(long to) {
        forgetTarget();
        target = OptionalLong.of(to);
        moving = true;
    }

    /** Its position cannot be read during a reference run. */
    void referencing() {
        forgetTarget();
        setpoints.forget();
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
        setpoints.doubtTarget();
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

    /** @param expectRest whether a changed count shows that somebody else has used the controller */
    private void readPosition(boolean expectRest) {
        OptionalLong before = position;
        position = OptionalLong.of(
                dialog.number(Command.GET_COUNTER.on(number), (long) POSITIONS.min(), (long) POSITIONS.max()));
        if (expectRest && !position.equals(before)) {
            setpoints.forget();
        }
    }

    private SwitchWord readSwitches() {
        SwitchWord word = dialog.ask(Command.SWITCHES.on(number), SwitchWord::parse);
        switches = word.active();
        return word;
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
}
