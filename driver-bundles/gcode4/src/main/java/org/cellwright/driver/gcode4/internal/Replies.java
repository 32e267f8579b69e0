package org.cellwright.driver.gcode4.internal;

import org.cellwright.driver.Incoming;

/** Reads replies. They have no address, length or sum, and both of their marks can also be data. */
final class Replies {

    static final int RECEIVED = 0x06;
    static final int ARRIVED = 0x05;

    private Replies() {}

    /**
     * Takes the {@code 06} that answers a command. An {@code 05} before it is left over from an older move, and an
     * RS-485 driver that turns round can leave {@code 00} or {@code FF}.
     */
    static int acknowledgement(Incoming in) {
        int next = in.next();
        while (next == ARRIVED || next == 0x00 || next == 0xFF) {
            next = in.next();
        }
        if (next != RECEIVED) {
            throw in.garbled("%02X in place of 06".formatted(next));
        }
        return next;
    }

    /** The two bytes of a read, the low one first. */
    static int word(Incoming in, boolean acknowledged) {
        if (acknowledged) {
            acknowledgement(in);
        }
        int low = in.next();
        return low | in.next() << 8;
    }
}
