package org.cellwright.support.internal.axis;

import java.math.BigDecimal;
import java.math.MathContext;
import org.cellwright.api.Range;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.api.text.Numbers;

/**
 * Converts between an axis's unit and its controller's steps.
 *
 * @param offset the position, in units, at step 0
 */
record Scale(String unit, double stepsPerUnit, double offset, boolean inverted) {
    /** Not rounded, so that a caller can round toward the side it needs. */
    double toSteps(double position) {
        return distanceToSteps(position - offset);
    }

    double distanceToSteps(double distance) {
        return distance * stepsPerUnit * (inverted ? -1 : 1);
    }

    /** Rounded to twelve digits: 0.1 + 0.2 must read as 0.3, and must not lie outside a limit of 0.3. */
    double toUnits(double steps) {
        return tidy(steps / stepsPerUnit * (inverted ? -1 : 1) + offset);
    }

    Range toUnits(Range steps) {
        double one = toUnits(steps.min());
        double other = toUnits(steps.max());
        return new Range(Math.min(one, other), Math.max(one, other));
    }

    double speedToUnits(double stepsPerSecond) {
        return tidy(stepsPerSecond / stepsPerUnit);
    }

    LimitSwitch toUnits(LimitSwitch end) {
        return inverted == (end == LimitSwitch.LOW) ? LimitSwitch.HIGH : LimitSwitch.LOW;
    }

    String show(double value) {
        return Numbers.format(value) + " " + unit;
    }

    static double tidy(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e12;
        return whole
                ? value + 0.0
                : Double.isFinite(value)
                        ? BigDecimal.valueOf(value).round(new MathContext(12)).doubleValue()
                        : value;
    }
}
