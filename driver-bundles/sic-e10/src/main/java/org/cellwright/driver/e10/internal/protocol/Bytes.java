package org.cellwright.driver.e10.internal.protocol;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds a command's data. Numbers go out with the high byte first. */
public final class Bytes {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    public Bytes octet(int value) {
        bytes.write(value);
        return this;
    }

    public Bytes flag(boolean value) {
        return octet(value ? 1 : 0);
    }

    public Bytes word(int value) {
        return octet(value >> 8).octet(value);
    }

    public Bytes int32(int value) {
        return word(value >> 16).word(value);
    }

    public Bytes raw(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    /** Text that has been checked, in the controller's character table. */
    public Bytes text(String text) {
        return raw(Characters.encode(text));
    }

    /** A file's name, filled up with NUL, and the reserved NUL that follows it. */
    public Bytes fileName(String name) {
        return raw(Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), Names.LONGEST_FILE + 1));
    }

    public byte[] toArray() {
        return bytes.toByteArray();
    }
}
