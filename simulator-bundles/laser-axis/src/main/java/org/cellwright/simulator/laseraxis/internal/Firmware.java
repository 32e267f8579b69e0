package org.cellwright.simulator.laseraxis.internal;

import java.time.Duration;
import org.cellwright.simulator.Options;

/**
 * How the laser judges what it hears.
 *
 * @param crossing the real time after a command in which a 0 for the target before it may have been on its way
 */
record Firmware(Duration alarmAfter, int tolerance, boolean homeNeedsZero, Duration crossing) {
    static Firmware from(Options options) {
        return new Firmware(
                options.time("alarmAfter", Duration.ofSeconds(60)),
                options.whole("tolerance", 0, StatusFrame.HIGHEST, 0),
                options.flag("homeNeedsZero", false),
                options.time("crossing", Duration.ofMillis(100)));
    }
}
