package org.cellwright.simulator.e10.internal;

import java.nio.ByteBuffer;

/** The bits of the three status bytes that the simulator raises by itself, or shows on an output. */
final class ErrorBits {
    static final int FONT = 0x01;
    static final int DOT_LOGO = 0x02;
    static final int VECTOR_LOGO = 0x04;
    static final int DATA_MATRIX = 0x08;
    static final int TEXT_SYNTAX = 0x10;
    static final int VARIABLE = 0x20;
    static final int IO = 0x40;
    static final int RS232 = 0x80;
    static final int STOP_BUTTON = 0x0100;
    static final int OUT_OF_WINDOW = 0x1000;
    static final int X_AXIS = 0x2000;
    static final int Y_AXIS = 0x4000;
    static final int THIRD_AXIS = 0x8000;
    static final int NO_PART = 0x01_0000;
    static final int PART_OUT_OF_BOUNDS = 0x02_0000;
    static final int STYLUS_WORN = 0xC0_0000;
    static final int ALL = 0xFF_FFFF;

    private ErrorBits() {}

    static byte[] status(int bits) {
        return new byte[] {(byte) (bits >> 16), (byte) (bits >> 8), (byte) bits};
    }

    static byte[] report(int bits) {
        return ByteBuffer.allocate(4).put(Ascii.NAK).put(status(bits)).array();
    }
}
