package org.cellwright.simulator.gcode4.internal;

import java.time.Duration;
import org.cellwright.simulator.Once;

/** The faults that wait for the next move on the line, whichever board makes it. */
final class Mishaps {
    final Once<Duration> lateness = new Once<>(Duration.ZERO);
    final Once<Boolean> halfway = new Once<>(false);
    final Once<Boolean> earlyDone = new Once<>(false);
    final Once<Boolean> lostDone = new Once<>(false);
}
