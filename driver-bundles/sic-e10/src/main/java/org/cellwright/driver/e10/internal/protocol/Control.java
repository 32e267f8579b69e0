package org.cellwright.driver.e10.internal.protocol;

/** The control bytes of the protocol. */
public final class Control {
    public static final int NUL = 0x00;
    public static final int SOH = 0x01;
    public static final int STX = 0x02;
    public static final int ETX = 0x03;
    public static final int EOT = 0x04;
    public static final int ENQ = 0x05;
    public static final int ACK = 0x06;
    public static final int BEL = 0x07;
    public static final int BS = 0x08;
    public static final int HT = 0x09;
    public static final int LF = 0x0A;
    public static final int VT = 0x0B;
    public static final int FF = 0x0C;
    public static final int CR = 0x0D;
    public static final int SO = 0x0E;
    public static final int SI = 0x0F;
    public static final int DLE = 0x10;
    public static final int NAK = 0x15;
    public static final int VERSION = '5';

    private Control() {}
}
