package org.cellwright.support.internal.line;

import java.time.Duration;
import org.cellwright.api.device.DeviceStatistics;

/** Counts what happens on one device's line. The line's thread counts, and any may read. */
final class Tally {
    private long connections;
    private long errors;
    private long roundTrips;
    private long roundTripNanos;
    private long usualRoundTrip;

    synchronized void connected() {
        connections++;
    }

    synchronized void error() {
        errors++;
    }

    synchronized void roundTrip(long nanos) {
        roundTrips++;
        roundTripNanos += nanos;
        long step = usualRoundTrip / 16;
        usualRoundTrip =
                roundTrips == 1 ? nanos : Math.max(usualRoundTrip - step, Math.min(nanos, usualRoundTrip + step));
    }

    /** It creeps toward each new time, and so settles at their median, which a few slow replies do not move. */
    synchronized long usualRoundTrip() {
        return usualRoundTrip;
    }

    synchronized DeviceStatistics statistics() {
        return new DeviceStatistics(Math.max(0, connections - 1), errors, roundTrips, Duration.ofNanos(roundTripNanos));
    }
}
