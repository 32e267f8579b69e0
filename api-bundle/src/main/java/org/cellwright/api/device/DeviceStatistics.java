package org.cellwright.api.device;

import java.time.Duration;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What has happened on a device's line. The counts only grow, and begin at zero when its configuration or its driver
 * changes.
 *
 * @param reconnections how often it has been reached again after it was lost
 * @param lineErrors replies that did not come in time or made no sense
 * @param roundTrips questions and commands that were answered
 * @param roundTripTime the time that those took in all, from the first byte sent to the last received
 */
@ProviderType
public record DeviceStatistics(long reconnections, long lineErrors, long roundTrips, Duration roundTripTime) {
    /** Of a device that has not used its line. */
    public static final DeviceStatistics NONE = new DeviceStatistics(0, 0, 0, Duration.ZERO);
}
