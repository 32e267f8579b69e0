package org.cellwright.driver;

import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Where one channel is to go. It has passed the limits.
 *
 * @param relative true only while the position is unknown; a relative move is otherwise sent as an absolute one
 * @param speed empty to leave the controller's as it is
 * @param tolerance how many steps from its target the axis may rest
 */
@ProviderType
public record Target(int channel, long steps, boolean relative, OptionalDouble speed, long tolerance) {

    /** Whether an axis at this position has reached an absolute target. */
    public boolean isReachedAt(long position) {
        return Math.abs(position - steps) <= tolerance;
    }
}
