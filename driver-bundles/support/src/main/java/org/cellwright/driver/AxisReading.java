package org.cellwright.driver;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.LimitSwitch;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a controller knows of one channel.
 *
 * @param held its move is interrupted, by a door say, and will go on; its timeout waits meanwhile
 * @param switches named by the controller's own sense of direction
 * @param speed what it would use for a move that names none
 * @param problem why the last move or reference run went wrong, if the device said so
 */
@ProviderType
public record AxisReading(
        OptionalLong position,
        boolean moving,
        boolean homed,
        boolean held,
        Set<LimitSwitch> switches,
        OptionalDouble speed,
        Optional<CellwrightException> problem) {
    /** Nothing is known. */
    public static final AxisReading UNKNOWN = of(OptionalLong.empty(), false, false);

    public AxisReading {
        switches = Set.copyOf(switches);
    }

    public static AxisReading of(OptionalLong position, boolean moving, boolean homed) {
        return new AxisReading(position, moving, homed, false, Set.of(), OptionalDouble.empty(), Optional.empty());
    }

    public AxisReading withHeld(boolean interrupted) {
        return new AxisReading(position, moving, homed, interrupted, switches, speed, problem);
    }

    public AxisReading withSwitches(Set<LimitSwitch> active) {
        return new AxisReading(position, moving, homed, held, active, speed, problem);
    }

    public AxisReading withSpeed(double stepsPerSecond) {
        return new AxisReading(position, moving, homed, held, switches, OptionalDouble.of(stepsPerSecond), problem);
    }

    public AxisReading withProblem(Reason reason, String sentence) {
        return new AxisReading(
                position, moving, homed, held, switches, speed, Optional.of(new CellwrightException(reason, sentence)));
    }
}
