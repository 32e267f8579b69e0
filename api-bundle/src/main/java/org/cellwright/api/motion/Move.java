package org.cellwright.api.motion;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where an axis is to go.
 *
 * @param value the target, or the distance if relative
 * @param speed for this move alone; empty for the axis's own
 */
@ProviderType
public record Move(double value, boolean relative, OptionalDouble speed) {
    public static Move to(double position) {
        return new Move(position, false, OptionalDouble.empty());
    }

    public static Move by(double distance) {
        return new Move(distance, true, OptionalDouble.empty());
    }

    public Move atSpeed(double unitsPerSecond) {
        return new Move(value, relative, OptionalDouble.of(unitsPerSecond));
    }
}
