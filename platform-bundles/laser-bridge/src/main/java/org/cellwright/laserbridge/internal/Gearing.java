package org.cellwright.laserbridge.internal;

import java.math.BigDecimal;
import java.util.OptionalLong;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.LimitSwitch;

/**
 * How one of the laser's axes maps to one of ours. Count 0 is position 0.
 *
 * @param number the laser's axis, from 1
 * @param target the name of our axis
 */
record Gearing(int number, String target, double unitsPerCount) {
    /** In decimal, or 3 counts of 0.1 would lie beyond a limit of 0.3. */
    double toUnits(int counts) {
        return BigDecimal.valueOf(unitsPerCount)
                .multiply(BigDecimal.valueOf(counts))
                .doubleValue();
    }

    /** Empty if the position is unknown. */
    OptionalLong toCounts(AxisStatus status) {
        return status.position().stream()
                .mapToLong(position -> Math.round(position / unitsPerCount))
                .findAny();
    }

    /** The home switch lies on the side of the low counts. */
    Report.Status statusAt(LimitSwitch end) {
        return (end == LimitSwitch.LOW) == (unitsPerCount > 0) ? Report.Status.HOME_SWITCH : Report.Status.END_SWITCH;
    }
}
