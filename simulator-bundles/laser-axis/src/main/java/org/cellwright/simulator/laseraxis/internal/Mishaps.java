package org.cellwright.simulator.laseraxis.internal;

import java.time.Duration;
import java.util.Optional;
import org.cellwright.simulator.Once;

/** The faults that wait for their occasion, on whichever axis it comes. */
final class Mishaps {
    enum Shortfall {
        NONE,
        SILENT,
        REPORTED_AS_ARRIVAL
    }

    final Once<Duration> lateness = new Once<>(Duration.ZERO);
    final Once<Shortfall> shortfall = new Once<>(Shortfall.NONE);
    final Once<Boolean> earlyDone = new Once<>(false);
    final Once<Boolean> lateDone = new Once<>(false);
    final Once<Optional<Status>> touch = new Once<>(Optional.empty());
}
