package org.cellwright.support.internal.line;

import java.time.Duration;
import org.cellwright.api.device.DeviceStatistics;

/** Counts what happens on one device's line. The line's thread counts, and any may read. */
final class Tally {
    private long connections;
    private long errors;
    private long roundTrips;
    private long roundTripNanos;

    synchronized void connected() {
        connections++;
    }

    synchronized void error() {
        errors++;
    }

    synchronized void roundTrip(long nanos) {
        roundTrips++;
        roundTripNanos += nanos;
    }

    synchronized long meanRoundTrip() {
        return roundTripNanos / Math.max(1, roundTrips);
    }

    synchronized DeviceStatistics statistics() {
        return new DeviceStatistics(Math.max(0, connections - 1), errors, roundTrips, Duration.ofNanos(roundTripNanos));
    }
}
