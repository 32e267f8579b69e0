package org.cellwright.simulator.sms60.internal;

/** An axis's limit switches. DEC brakes it; STOP, further out, halts it at once. */
public enum Switch {
    MINSTOP(1, -1),
    MAXSTOP(2, 1),
    MINDEC(4, -1),
    MAXDEC(8, 1);

    /** The same in LS, LM and ?SW. */
    final int bit;

    /** The direction of travel that runs into it. */
    final int side;

    Switch(int bit, int side) {
        this.bit = bit;
        this.side = side;
    }
}
