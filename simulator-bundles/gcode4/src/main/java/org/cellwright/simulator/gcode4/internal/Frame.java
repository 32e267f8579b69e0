package org.cellwright.simulator.gcode4.internal;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;

/** {@code LEN ADDR CMD DATA SUM}, of the length that LEN says. Without data there is no sum. */
final class Frame {
    static final int ABSOLUTE = 0x00;
    static final int RELATIVE = 0x01;
    static final int READ_INPUTS = 0x02;
    static final int WRITE_OUTPUTS = 0x03;
    static final int READ_DELAY = 0x04;
    static final int WRITE_DELAY = 0x05;
    static final int UPDATE = 0x09;
    static final int STOP = 0xFF;

    private static final int HEAD = 3;

    private final byte[] bytes;

    Frame(byte[] bytes) {
        this.bytes = bytes.clone();
    }

    byte[] bytes() {
        return bytes.clone();
    }

    int address() {
        return bytes[1] & 0xFF;
    }

    int command() throws Refusal {
        if (bytes.length < HEAD) {
            throw new Refusal("it has no command");
        }
        return bytes[2] & 0xFF;
    }

    boolean isStop() {
        return bytes.length == HEAD && (bytes[2] & 0xFF) == STOP;
    }

    /** Whether it has 00 in place of its true sum. */
    boolean isUnchecked() {
        return bytes.length > HEAD && bytes[bytes.length - 1] == 0 && trueSum() != 0;
    }

    boolean equalsApartFromAddress(Frame other) {
        return Arrays.equals(bytes, 2, bytes.length, other.bytes, 2, other.bytes.length);
    }

    byte[] data() throws Refusal {
        if (bytes.length <= HEAD + 1) {
            throw new Refusal("it has no data");
        }
        if (!isUnchecked() && bytes[bytes.length - 1] != trueSum()) {
            throw new Refusal("its sum should be %02X".formatted(trueSum()));
        }
        return Arrays.copyOfRange(bytes, HEAD, bytes.length - 1);
    }

    /** Its two bytes of data, the low one first. */
    int word() throws Refusal {
        byte[] data = data();
        if (data.length != 2) {
            throw new Refusal("this command takes two bytes of data");
        }
        return (data[0] & 0xFF) | (data[1] & 0xFF) << 8;
    }

    void requireNoData() throws Refusal {
        if (bytes.length != HEAD) {
            throw new Refusal("this command takes no data and no sum");
        }
    }

    @Override
    public String toString() {
        return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes);
    }

    private byte trueSum() {
        return (byte) IntStream.range(HEAD, bytes.length - 1).map(i -> bytes[i]).sum();
    }
}
