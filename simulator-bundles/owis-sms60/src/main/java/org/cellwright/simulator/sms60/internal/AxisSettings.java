package org.cellwright.simulator.sms60.internal;

/** What the battery-backed memory holds for one axis, named as its commands are, with the factory's values. */
final class AxisSettings {
    /** 11.0592 MHz over 262,144, in microsteps a second. */
    static final double SPEED_UNIT = 42.1875;

    /** The manual gives no unit. A thousand speed units a second makes its suggested values ramp as long as it says. */
    private static final double ACCELERATION_UNIT = 1_000 * SPEED_UNIT;

    int vel = 237;
    int acc = 5;
    int lvel = 118;
    int fvel = 59;
    int ls = 31;
    int lm;
    int pcr = 100;
    int mod;
    int set;
    long hyst;

    double acceleration() {
        return acc * ACCELERATION_UNIT;
    }
}
