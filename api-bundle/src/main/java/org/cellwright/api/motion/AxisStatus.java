package org.cellwright.api.motion;

import java.time.Duration;
import java.time.Instant;
import java.util.OptionalDouble;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What is known of an axis.
 *
 * @param position empty if the controller cannot tell, or is offline
 * @param homed true only while the controller vouches for its reference
 * @param switches the limit switches that are active
 * @param time when the controller last told this
 */
@ProviderType
public record AxisStatus(
        OptionalDouble position, boolean homed, boolean moving, Set<LimitSwitch> switches, Instant time) {
    public AxisStatus {
        switches = Set.copyOf(switches);
    }

    public Duration age(Instant now) {
        return Duration.between(time, now);
    }
}
