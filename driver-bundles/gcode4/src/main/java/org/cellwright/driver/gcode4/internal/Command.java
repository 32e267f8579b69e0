package org.cellwright.driver.gcode4.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The commands. A frame is {@code LEN ADDR CMD DATA SUM}, and one without data has no sum. */
enum Command {
    ABSOLUTE(0x00),
    RELATIVE(0x01),
    READ_INPUTS(0x02),
    WRITE_OUTPUTS(0x03),
    READ_DELAY(0x04),
    WRITE_DELAY(0x05),
    UPDATE_PARAMETERS(0x09),
    STOP(0xFF);

    private final int code;

    Command(int code) {
        this.code = code;
    }

    static Optional<Command> of(byte code) {
        return Arrays.stream(values())
                .filter(command -> command.code == (code & 0xFF))
                .findAny();
    }

    byte[] frame(int address) {
        return new byte[] {1, (byte) address, (byte) code};
    }

    /** With two bytes of data, the low one first. */
    byte[] frame(int address, int word) {
        return frame(address, new byte[] {(byte) word, (byte) (word >> 8)});
    }

    /** The length counts what follows the address, and the sum covers the data alone. */
    byte[] frame(int address, byte[] data) {
        int sum = IntStream.range(0, data.length).map(i -> data[i]).sum();
        return ByteBuffer.allocate(data.length + 4)
                .put(new byte[] {(byte) (data.length + 2), (byte) address, (byte) code})
                .put(data)
                .put((byte) sum)
                .array();
    }
}
