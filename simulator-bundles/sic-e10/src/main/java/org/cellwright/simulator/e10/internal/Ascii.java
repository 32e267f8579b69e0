package org.cellwright.simulator.e10.internal;

import java.nio.charset.StandardCharsets;

/** The control bytes of the protocols. */
final class Ascii {
    static final byte NUL = 0x00;
    static final byte STX = 0x02;
    static final byte ETX = 0x03;
    static final byte EOT = 0x04;
    static final byte ENQ = 0x05;
    static final byte ACK = 0x06;
    static final byte BEL = 0x07;
    static final byte BS = 0x08;
    static final byte HT = 0x09;
    static final byte LF = 0x0A;
    static final byte CR = 0x0D;
    static final byte NAK = 0x15;

    private Ascii() {}

    static byte[] line(String text) {
        return (text + "\r\n").getBytes(StandardCharsets.US_ASCII);
    }

    /** The exclusive or of all the bytes; 0 over a frame with its right checksum. */
    static byte checksum(byte[] bytes) {
        int sum = 0;
        for (byte next : bytes) {
            sum ^= next;
        }
        return (byte) sum;
    }
}
