package org.cellwright.driver.sms60.internal;

import org.cellwright.api.Range;

/** The controller's unit of speed. */
final class Speed {
    static final int TOP = 8191;

    /** Microsteps a second: the 11.0592 MHz clock over 2^18. */
    private static final double UNIT = 42.1875;

    static final Range RANGE = new Range(UNIT, UNIT * TOP);

    private Speed() {}

    static long toUnits(double stepsPerSecond) {
        return Math.max(1, Math.min(TOP, Math.round(stepsPerSecond / UNIT)));
    }

    static double toSteps(long units) {
        return (double) units * UNIT;
    }
}
