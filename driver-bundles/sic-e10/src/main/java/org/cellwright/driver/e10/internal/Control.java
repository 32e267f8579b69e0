package org.cellwright.driver.e10.internal;

/** The control bytes of the protocol. */
final class Control {
    static final int NUL = 0x00;
    static final int STX = 0x02;
    static final int ETX = 0x03;
    static final int EOT = 0x04;
    static final int ENQ = 0x05;
    static final int ACK = 0x06;
    static final int BEL = 0x07;
    static final int BS = 0x08;
    static final int HT = 0x09;
    static final int LF = 0x0A;
    static final int CR = 0x0D;
    static final int NAK = 0x15;
    static final int VERSION = '5';

    private Control() {}
}
