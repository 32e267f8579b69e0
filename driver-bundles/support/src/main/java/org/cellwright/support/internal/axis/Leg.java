package org.cellwright.support.internal.axis;

import java.time.Duration;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Durations;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Target;
import org.jspecify.annotations.Nullable;

/** One axis on its way to one target, or to its reference. It decides when that has succeeded, failed or taken too long. */
final class Leg {
    /** Some controllers still say "at rest" for a moment after they have accepted a start. */
    private static final long START_GRACE = Duration.ofSeconds(1).toNanos();

    /** An axis may also rest for a moment on its way, as where a reference run turns round. */
    private static final long REST_GRACE = Duration.ofMillis(200).toNanos();

    private static final long SLACK = Duration.ofSeconds(5).toNanos();
    private static final Duration HOMING_SLACK = Duration.ofSeconds(30);
    private static final Duration WITHOUT_SPEED = Duration.ofSeconds(60);

    private final Axis axis;
    private final @Nullable Target target;
    private final boolean wasHomed;
    private final long started;
    private long deadline;
    private OptionalLong predictedEnd = OptionalLong.empty();
    private long closest = Long.MAX_VALUE;
    private long graceEnd;
    private boolean done;

    private Leg(Axis axis, @Nullable Target target, long now) {
        this.axis = axis;
        this.target = target;
        this.wasHomed = axis.reading().homed();
        this.started = now;
        this.graceEnd = now + START_GRACE;
    }

    static Leg move(Axis axis, Target target, long now) {
        Leg leg = new Leg(axis, target, now);
        OptionalLong from = axis.reading().position();
        Range travel = axis.settings().travelSteps();
        boolean known = target.relative() || from.isPresent();
        double distance = known
                ? Math.abs((double) target.steps() - (target.relative() ? 0 : from.getAsLong()))
                : Math.max(travel.max() - (double) target.steps(), (double) target.steps() - travel.min());
        OptionalDouble speed =
                target.speed().isPresent() ? target.speed() : axis.reading().speed();
        if (speed.isEmpty()) {
            leg.deadline = now + WITHOUT_SPEED.toNanos();
            return leg;
        }
        long expected = nanos(distance / speed.getAsDouble());
        leg.deadline = now + 2 * expected + SLACK;
        if (known) {
            leg.predictedEnd = OptionalLong.of(now + expected);
        }
        return leg;
    }

    static Leg homing(Axis axis, double speed, long now) {
        Leg leg = new Leg(axis, null, now);
        Range travel = axis.settings().travelSteps();
        leg.deadline = now
                + axis.settings()
                        .homeTimeout()
                        .orElse(HOMING_SLACK.plusNanos(2 * nanos((travel.max() - travel.min()) / speed)))
                        .toNanos();
        return leg;
    }

    private static long nanos(double seconds) {
        return (long) (Math.min(seconds, 1e8) * 1e9);
    }

    Axis axis() {
        return axis;
    }

    boolean isDone() {
        return done;
    }

    OptionalLong predictedEnd() {
        return predictedEnd;
    }

    long deadline() {
        return deadline;
    }

    /**
     * Takes in a reading that was asked for after the start.
     *
     * @param positionIsFresh whether the position of a moving axis was read
     * @throws CellwrightException if the leg has failed
     */
    void review(long now, boolean positionIsFresh) {
        AxisReading reading = axis.reading();
        if (reading.moving()) {
            graceEnd = now + REST_GRACE;
            if (positionIsFresh) {
                noteProgress(now, reading);
            }
            if (now - deadline > 0) {
                throw failure(
                        Reason.TIMEOUT,
                        "did not " + goal() + " in " + Durations.format(Duration.ofNanos(now - started))
                                + " and was told to stop; check for a jam");
            }
        } else if (reading.problem().isPresent()) {
            CellwrightException problem = reading.problem().get();
            throw failure(problem.reason(), "did not " + goal() + ": " + problem.getMessage());
        } else if (target != null && wasHomed && !reading.homed()) {
            throw failure(Reason.NOT_HOMED, "lost its reference on the way; the controller may have restarted");
        } else if (hasArrived(now, reading)) {
            done = true;
        } else if (now - graceEnd > 0) {
            throw failure(
                    Reason.STOPPED,
                    "did not " + goal() + ": it stopped short at " + axis.whereabouts()
                            + ", and the controller gives no cause");
        }
    }

    private boolean hasArrived(long now, AxisReading reading) {
        if (target == null) {
            return reading.homed();
        }
        if (target.relative()) {
            // With no position to compare, rest counts only once it cannot be the moment before the start.
            return target.steps() == 0 || now - graceEnd > 0;
        }
        return reading.position().isPresent()
                && axis.settings().isAt(target.steps(), reading.position().getAsLong());
    }

    /** An axis that still gains on its target is slower than we thought, not stuck. */
    private void noteProgress(long now, AxisReading reading) {
        if (target == null || target.relative() || reading.position().isEmpty()) {
            return;
        }
        long left = Math.abs(target.steps() - reading.position().getAsLong());
        if (left < closest) {
            closest = left;
            deadline = now + Math.max(deadline - now, SLACK);
            target.speed().ifPresent(speed -> predictedEnd = OptionalLong.of(now + nanos((double) left / speed)));
        }
    }

    private String goal() {
        if (target == null) {
            return "find its reference";
        }
        Scale scale = axis.settings().scale();
        return target.relative() ? "finish its move" : "reach " + scale.show(scale.toUnits((double) target.steps()));
    }

    private CellwrightException failure(Reason reason, String what) {
        return new CellwrightException(reason, axis.name() + " " + what);
    }
}
