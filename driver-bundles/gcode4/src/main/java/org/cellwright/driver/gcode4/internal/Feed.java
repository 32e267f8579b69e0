package org.cellwright.driver.gcode4.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cellwright.api.Range;
import org.cellwright.driver.Target;

/**
 * Turns speeds into the board's F, which is in revolutions a minute.
 *
 * @param lead the millimetres in one revolution, if the configuration gives them
 * @param alongPath whether F is the speed along the path, rather than that of the fastest axis
 */
record Feed(Optional<Double> lead, boolean alongPath) {

    static final int RAPID = 600;

    private static final int FASTEST = 4000;
    private static final double USUAL_LEAD = 5;

    /** With the doubling that every timeout gets, this covers a true lead of 1 mm. */
    private static final double GUESSED_LEAD_MARGIN = 2.5;

    Range speeds() {
        return new Range(stepsPerSecond(1), stepsPerSecond(FASTEST));
    }

    /** The speed to base a timeout on. A move that times out is stopped, which is too dear to risk on a guess. */
    double slowest(int revolutions) {
        return stepsPerSecond(revolutions) / (lead.isPresent() ? 1 : GUESSED_LEAD_MARGIN);
    }

    int revolutions(double stepsPerSecond) {
        return (int) Math.max(1, Math.min(FASTEST, Math.round(stepsPerSecond / stepsPerSecond(1))));
    }

    /**
     * The F of a straight line on which no axis exceeds its speed. An axis that has none may go at that of G0.
     *
     * @param distance gives nothing for an axis that starts at an unknown position
     */
    int along(List<Target> targets, Function<Target, OptionalLong> distance) {
        ToDoubleFunction<Target> speed = target -> target.speed().orElse(stepsPerSecond(RAPID));
        if (targets.stream().map(distance).anyMatch(OptionalLong::isEmpty)) {
            return revolutions(targets.stream().mapToDouble(speed).min().orElseThrow());
        }
        double seconds = 0;
        double length = 0;
        for (Target target : targets) {
            double side = Math.abs((double) distance.apply(target).getAsLong());
            seconds = Math.max(seconds, side / speed.applyAsDouble(target));
            length = alongPath ? Math.hypot(length, side) : Math.max(length, side);
        }
        return revolutions(length / seconds);
    }

    private double stepsPerSecond(int revolutions) {
        return revolutions * lead.orElse(USUAL_LEAD) * Block.STEPS_PER_MILLIMETRE / 60;
    }
}
