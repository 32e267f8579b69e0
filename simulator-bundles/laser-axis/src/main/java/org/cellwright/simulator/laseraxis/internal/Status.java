package org.cellwright.simulator.laseraxis.internal;

/** What a status frame reports. */
public enum Status {
    ARRIVED('0'),
    END_SWITCH('1'),
    HOME_SWITCH('2'),
    DOOR_OPEN('3'),
    DOOR_CLOSED('4');

    private final char digit;

    Status(char digit) {
        this.digit = digit;
    }

    public char digit() {
        return digit;
    }

    static Status of(int number) {
        return values()[number];
    }
}
