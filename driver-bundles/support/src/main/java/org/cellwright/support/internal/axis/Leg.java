package org.cellwright.support.internal.axis;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Durations;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Target;
import org.jspecify.annotations.Nullable;

/** One axis on its way. It decides when that has succeeded, failed or taken too long. */
final class Leg {
    /** Some controllers still say "at rest" for a moment after they have accepted a start. */
    private static final long START_GRACE = Duration.ofSeconds(1).toNanos();

    /** An axis may also rest for a moment on its way, as where a reference run turns round. */
    private static final long REST_GRACE = Duration.ofMillis(200).toNanos();

    private static final long SLACK = Duration.ofSeconds(5).toNanos();
    private static final Duration HOMING_SLACK = Duration.ofSeconds(30);
    private static final Duration AT_UNKNOWN_SPEED = Duration.ofMinutes(1);
    private static final long NEVER = Duration.ofDays(36_500).toNanos();

    /** How far ahead an endless run looks for its soft limit: a poll, and some time to brake. */
    private static final double LOOK_AHEAD_SECONDS = 0.5;

    /** What it takes to have arrived. */
    private enum Goal {
        TARGET,
        REFERENCE,
        REST,
        NONE
    }

    private final Axis axis;
    private final Goal goal;
    private final @Nullable Target target;
    private final boolean wasHomed;
    private final long started;
    private long lastReview;
    private long deadline;
    private long graceEnd;
    private Optional<Forecast> forecast = Optional.empty();
    private OptionalLong settledAt = OptionalLong.empty();
    private long closest = Long.MAX_VALUE;
    private double velocity;
    private boolean wasHeld;
    private boolean settles = true;
    private boolean done;

    private Leg(Axis axis, Goal goal, @Nullable Target target, long now, long timeout) {
        this.axis = axis;
        this.goal = goal;
        this.target = target;
        this.wasHomed = axis.reading().homed();
        this.started = now;
        this.lastReview = now;
        this.graceEnd = now + START_GRACE;
        this.deadline = now + timeout;
    }

    /** How long a move should take, at most if its start is unknown; empty if its speed is. */
    static OptionalDouble seconds(Axis axis, Target target) {
        OptionalLong from =
                target.relative() ? OptionalLong.of(0) : axis.reading().position();
        Range travel = axis.settings().travelSteps();
        double to = (double) target.steps();
        double distance = from.isPresent()
                ? Math.abs(to - (double) from.getAsLong())
                : Math.max(travel.max() - to, to - travel.min());
        return speed(axis, target).stream()
                .map(stepsPerSecond -> distance / stepsPerSecond)
                .findAny();
    }

    static OptionalDouble speed(Axis axis, Target target) {
        return target.speed().isPresent() ? target.speed() : axis.reading().speed();
    }

    /** @param longest the time of the slowest axis that starts with it, for some controllers end them together */
    static Leg move(Axis axis, Target target, long now, double longest, Optional<Forecast> forecast) {
        OptionalDouble seconds = seconds(axis, target);
        long timeout = axis.settings()
                .moveTimeout()
                .map(Duration::toNanos)
                .orElse(seconds.isPresent() || longest > 0 ? 2 * nanos(longest) + SLACK : AT_UNKNOWN_SPEED.toNanos());
        Leg leg = new Leg(axis, Goal.TARGET, target, now, timeout);
        leg.forecast = forecast;
        return leg;
    }

    /** A reference run, or another motion of the controller's own that may cross the whole travel. */
    static Leg procedure(Axis axis, boolean homes, double speed, long now) {
        Range travel = axis.settings().travelSteps();
        Duration timeout = axis.settings()
                .homeTimeout()
                .orElse(
                        speed > 0
                                ? HOMING_SLACK.plusNanos(2 * nanos((travel.max() - travel.min()) / speed))
                                : AT_UNKNOWN_SPEED);
        return new Leg(axis, homes ? Goal.REFERENCE : Goal.REST, null, now, timeout.toNanos());
    }

    static Leg endless(Axis axis, double velocity, long now) {
        Leg leg = new Leg(axis, Goal.NONE, null, now, NEVER);
        leg.velocity = velocity;
        return leg;
    }

    static long nanos(double seconds) {
        return (long) (Math.min(seconds, 1e8) * 1e9);
    }

    Axis axis() {
        return axis;
    }

    boolean isDone() {
        return done;
    }

    /** The axis goes on from its target, so it need not settle there. */
    void passThrough() {
        settles = false;
    }

    boolean isEndless() {
        return goal == Goal.NONE;
    }

    OptionalLong predictedEnd() {
        return settledAt.isPresent() || forecast.isEmpty()
                ? settledAt
                : OptionalLong.of(forecast.get().end());
    }

    /** When it will have rested for long enough, once it is at its target. */
    OptionalLong settledAt() {
        return settledAt;
    }

    long deadline() {
        return deadline;
    }

    /**
     * Takes in a reading that was asked for after the start.
     *
     * @param asked when that was
     * @param positionIsFresh whether the position of a moving axis was read
     * @param announced whether rest is the controller's own word that the motion has ended
     * @throws CellwrightException if the leg has failed
     */
    void review(long asked, long now, boolean positionIsFresh, boolean announced) {
        AxisReading reading = axis.reading();
        if (wasHeld) {
            deadline += now - lastReview;
        }
        wasHeld = reading.held();
        lastReview = now;
        if (reading.moving()) {
            reviewMoving(asked, now, positionIsFresh, reading);
            return;
        }
        boolean surelyOver = announced || now - graceEnd > 0;
        if (reading.problem().isPresent() && (goal != Goal.REST || surelyOver)) {
            CellwrightException problem = reading.problem().get();
            throw failure(problem.reason(), ": " + problem.getMessage());
        }
        if (goal == Goal.TARGET && wasHomed && !reading.homed()) {
            throw failure(Reason.NOT_HOMED, ": it lost its reference on the way; the controller may have restarted");
        }
        if (hasArrived(reading, surelyOver)) {
            if (settledAt.isEmpty()) {
                forecast.ifPresent(known -> known.arrived(asked));
                settledAt = OptionalLong.of(
                        now + (settles ? axis.settings().settle().toNanos() : 0));
            }
            done = now - settledAt.getAsLong() >= 0;
        } else if (surelyOver) {
            throw failure(
                    Reason.STOPPED,
                    ": it stopped short at " + axis.whereabouts() + ", and the controller gives no cause");
        }
    }

    private void reviewMoving(long asked, long now, boolean positionIsFresh, AxisReading reading) {
        forecast.ifPresent(known -> known.seenMoving(asked));
        graceEnd = now + REST_GRACE;
        settledAt = OptionalLong.empty();
        if (goal == Goal.NONE) {
            axis.checkRoom(velocity, LOOK_AHEAD_SECONDS);
        } else if (positionIsFresh) {
            noteProgress(asked, now, reading);
        }
        if (now - deadline > 0 && !reading.held()) {
            throw failure(
                    Reason.TIMEOUT, " in " + Durations.format(Duration.ofNanos(now - started)) + "; check for a jam");
        }
    }

    /** With no position to compare, rest counts only once it cannot be the moment before the start. */
    private boolean hasArrived(AxisReading reading, boolean surelyOver) {
        if (target == null) {
            return goal == Goal.REFERENCE ? reading.homed() : goal == Goal.REST && surelyOver;
        }
        if (target.relative()) {
            return target.steps() == 0 || surelyOver;
        }
        return reading.position().isPresent()
                && axis.settings().isAt(target.steps(), reading.position().getAsLong());
    }

    /** An axis that still gains on its target is slower than we thought, not stuck. */
    private void noteProgress(long asked, long now, AxisReading reading) {
        if (target == null || target.relative() || reading.position().isEmpty()) {
            return;
        }
        long left = Math.abs(target.steps() - reading.position().getAsLong());
        if (left < closest) {
            if (closest != Long.MAX_VALUE) {
                deadline = now + Math.max(deadline - now, SLACK);
            }
            closest = left;
            forecast.ifPresent(known -> known.seenShort(asked, now, left));
        }
    }

    private CellwrightException failure(Reason reason, String detail) {
        Scale scale = axis.settings().scale();
        String aim = target != null && !target.relative()
                ? "reach " + scale.show(scale.toUnits((double) target.steps()))
                : switch (goal) {
                    case REFERENCE -> "find its reference";
                    case NONE -> "keep running";
                    default -> "finish its move";
                };
        return new CellwrightException(reason, axis.name() + " did not " + aim + detail);
    }
}
