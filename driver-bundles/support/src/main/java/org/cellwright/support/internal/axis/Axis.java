package org.cellwright.support.internal.axis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.api.motion.Move;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Target;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** One axis: its settings, what the controller last said of it, and the steps that a request comes to. */
final class Axis {
    private static final double UNLIMITED_JOG_SECONDS = 10;

    private static final int SPEEDS_KEPT = 8;

    private final Map<Double, Lag> lags = new LinkedHashMap<>(16, 0.75f, true);
    private final AxisSettings settings;
    private final Range countable;
    private final Whiteboard whiteboard;
    private volatile AxisStatus status;
    private volatile OptionalDouble speed;
    private volatile boolean speedChosen;
    private AxisReading reading = AxisReading.UNKNOWN;
    private OptionalDouble lastTarget = OptionalDouble.empty();
    /** It stands on the one limit switch whose hard stop has cost it its reference. */
    private boolean stranded;

    Axis(AxisSettings settings, Range countable, Whiteboard whiteboard) {
        this.settings = settings;
        this.countable = countable;
        this.whiteboard = whiteboard;
        this.status = new AxisStatus(OptionalDouble.empty(), false, false, Set.of(), whiteboard.now());
        this.speed = settings.speed().map(OptionalDouble::of).orElse(OptionalDouble.empty());
        this.speedChosen = speed.isPresent();
    }

    AxisSettings settings() {
        return settings;
    }

    String name() {
        return settings.name();
    }

    int channel() {
        return settings.channel();
    }

    AxisStatus status() {
        return status;
    }

    AxisReading reading() {
        return reading;
    }

    OptionalDouble speed() {
        return speed;
    }

    OptionalDouble usualStepSpeed() {
        return toSteps(speed);
    }

    /** What has been learned of its moves at this many steps a second. */
    Lag lag(double stepSpeed) {
        Lag lag = lags.computeIfAbsent(stepSpeed, absent -> new Lag());
        if (lags.size() > SPEEDS_KEPT) {
            lags.remove(lags.keySet().iterator().next());
        }
        return lag;
    }

    void doubtLags() {
        lags.values().forEach(Lag::doubt);
    }

    void setSpeed(double unitsPerSecond) {
        speed = OptionalDouble.of(unitsPerSecond);
        speedChosen = true;
    }

    /** Takes the controller's speed as the usual one, unless the configuration or a caller has chosen another. */
    void adoptSpeed() {
        if (!speedChosen && reading.speed().isPresent()) {
            speed = OptionalDouble.of(
                    settings.scale().speedToUnits(reading.speed().getAsDouble()));
        }
    }

    void update(AxisReading next) {
        if (next.equals(reading) && speed.isPresent()) {
            // Most readings are of an idle axis.
            AxisStatus same = status;
            status = new AxisStatus(same.position(), same.homed(), same.moving(), same.switches(), whiteboard.now());
            return;
        }
        Scale scale = settings.scale();
        stranded = (stranded || (reading.homed() && !next.moving()))
                && !next.homed()
                && next.position().isPresent()
                && next.switches().size() == 1;
        reading = next;
        // Kept from the first reading, so that one move's own speed does not become the default.
        if (speed.isEmpty()) {
            adoptSpeed();
        }
        AxisStatus before = status;
        AxisStatus after = new AxisStatus(
                position(),
                next.homed(),
                next.moving(),
                next.switches().stream().map(scale::toUnits).collect(Collectors.toSet()),
                whiteboard.now());
        status = after;
        if (!after.equals(
                new AxisStatus(before.position(), before.homed(), before.moving(), before.switches(), after.time()))) {
            whiteboard.axes().tell(listener -> listener.axisChanged(name(), after));
        }
    }

    /** A start has been sent. Shown at once, so that nobody takes the axis for at rest before its first poll. */
    void started(boolean homing) {
        update(AxisReading.of(reading.position(), true, reading.homed() && !homing)
                .withSwitches(reading.switches()));
    }

    /** Refuses an absolute target outside the travel, unless it is on the way back into it. */
    void checkTarget(double target) {
        Range travel = settings.travel();
        OptionalDouble position = position();
        boolean wayBack = position.isPresent()
                && ((position.getAsDouble() <= target && target < travel.min())
                        || (position.getAsDouble() >= target && target > travel.max()));
        if (!travel.contains(target) && !wayBack) {
            throw settings.outsideTravel(target);
        }
    }

    void checkHomed() {
        if (settings.requireHome() && !reading.homed()) {
            throw new CellwrightException(
                    Reason.NOT_HOMED, name() + " is not homed; run axis:home " + name() + " first");
        }
    }

    /** As {@link #checkHomed}, for a move that {@link #plan} or {@link #planJog} has let pass. */
    void checkStillHomed() {
        if (!stranded) {
            checkHomed();
        }
    }

    /** The way off a switch needs no reference, as long as it is given as a direction and not as a place. */
    private boolean leavesSwitch(double direction) {
        return stranded && status.switches().contains(direction < 0 ? LimitSwitch.HIGH : LimitSwitch.LOW);
    }

    /** The legs of a move from where the axis is now: one, or two if backlash must be taken up. */
    List<Target> plan(Move move) {
        boolean escapes = settings.requireHome() && move.relative() && leavesSwitch(move.value());
        if (!escapes) {
            checkHomed();
        }
        OptionalDouble stepSpeed = toSteps(move.speed().isPresent() ? move.speed() : speed);
        if (move.relative() && reading.position().isEmpty()) {
            return List.of(blind(move.value(), stepSpeed));
        }
        double target = move.relative() ? Scale.tidy(origin() + move.value()) : move.value();
        checkTarget(target);
        aimAt(target);
        double exact = settings.scale().toSteps(target);
        long steps = settings.travel().contains(target) ? settings.withinTravel(exact) : Math.round(exact);
        Target last = settings.target(steps, false, stepSpeed);
        return approach(steps)
                .filter(first -> !escapes)
                .map(first -> List.of(settings.target(first, false, stepSpeed), last))
                .orElse(List.of(last));
    }

    Target planJog(double velocity) {
        if (!leavesSwitch(velocity)) {
            checkHomed();
        }
        OptionalDouble stepSpeed = toSteps(OptionalDouble.of(Math.abs(velocity)));
        double stride = velocity * UNLIMITED_JOG_SECONDS;
        if (reading.position().isEmpty()) {
            return blind(stride, stepSpeed);
        }
        double position = position().getAsDouble();
        double limit =
                velocity > 0 ? settings.travel().max() : settings.travel().min();
        if ((limit - position) * velocity < 0) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE,
                    name() + " is beyond its limit of " + settings.scale().show(limit) + "; jog the other way");
        }
        boolean limited = settings.softLimits().contains(velocity > 0 ? LimitSwitch.HIGH : LimitSwitch.LOW);
        long steps = settings.withinTravel(settings.scale().toSteps(limited ? limit : position + stride));
        return settings.target(steps, false, stepSpeed);
    }

    void aimAt(double target) {
        lastTarget = OptionalDouble.of(target);
    }

    /** Refuses an endless run that would pass its soft limit within this time. The controller knows of no such limit. */
    void checkRoom(double velocity, double seconds) {
        OptionalDouble position = position();
        double limit =
                velocity > 0 ? settings.travel().max() : settings.travel().min();
        if (settings.softLimits().contains(velocity > 0 ? LimitSwitch.HIGH : LimitSwitch.LOW)
                && position.isPresent()
                && (limit - position.getAsDouble()) / velocity <= seconds) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE,
                    name() + " is too near its limit of " + settings.scale().show(limit) + " to run on");
        }
    }

    /** The counter value that makes the axis read as this position. */
    long counterFor(double position) {
        double steps = settings.scale().toSteps(position);
        if (!countable.contains(Math.rint(steps))) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE,
                    settings.scale().show(position) + " is outside what the controller can count, "
                            + settings.scale().toUnits(countable));
        }
        return Math.round(steps);
    }

    /** Where the axis is, for a message. */
    String whereabouts() {
        OptionalDouble position = position();
        return position.isPresent() ? settings.scale().show(position.getAsDouble()) : "an unknown position";
    }

    private OptionalDouble position() {
        return reading.position().stream()
                .mapToDouble(settings.scale()::toUnits)
                .findAny();
    }

    boolean canCount(double steps) {
        return countable.contains(steps);
    }

    /** Relative moves count from the last target while the axis stands at it, or their rounding would add up. */
    double origin() {
        long position = reading.position()
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_HOMED, name() + " is at an unknown position; home it first"));
        boolean atTarget = lastTarget.isPresent()
                && settings.isAt(Math.round(settings.scale().toSteps(lastTarget.getAsDouble())), position);
        return atTarget ? lastTarget.getAsDouble() : settings.scale().toUnits((double) position);
    }

    /** Where to turn round so as to arrive from the side that the backlash names, if the move does not already. */
    private Optional<Long> approach(long target) {
        long backlash = Math.round(settings.scale().distanceToSteps(settings.backlash()));
        if (backlash == 0
                || reading.position().isEmpty()
                || !settings.travelSteps().contains((double) target)) {
            return Optional.empty();
        }
        long distance = target - reading.position().getAsLong();
        long turn = settings.withinTravel((double) (target - backlash));
        boolean direct = distance == 0 || distance * Long.signum(backlash) >= Math.abs(backlash) || turn == target;
        // An axis that takes a new target in mid-move has left the position that we know.
        direct &= !reading.moving() || turn == target;
        return direct ? Optional.empty() : Optional.of(turn);
    }

    /** A distance from an unknown position, which no soft limit can be held against. */
    private Target blind(double distance, OptionalDouble stepSpeed) {
        double steps = Math.rint(settings.scale().distanceToSteps(distance));
        Range travel = settings.travel();
        if (Math.abs(distance) > travel.max() - travel.min()
                || steps > countable.max()
                || -steps > Math.max(-countable.min(), countable.max())) {
            throw settings.outsideTravel(distance);
        }
        return settings.target((long) steps, true, stepSpeed);
    }

    private OptionalDouble toSteps(OptionalDouble unitsPerSecond) {
        return settings.speeds().isEmpty()
                ? OptionalDouble.empty()
                : unitsPerSecond.stream()
                        .map(value -> value * settings.scale().stepsPerUnit())
                        .findAny();
    }
}
