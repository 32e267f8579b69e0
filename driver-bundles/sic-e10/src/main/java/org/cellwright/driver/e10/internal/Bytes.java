package org.cellwright.driver.e10.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds a command's data. Numbers go out with the high byte first. */
final class Bytes {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    Bytes octet(int value) {
        bytes.write(value);
        return this;
    }

    Bytes flag(boolean value) {
        return octet(value ? 1 : 0);
    }

    Bytes word(int value) {
        return octet(value >> 8).octet(value);
    }

    Bytes raw(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    Bytes ascii(String text) {
        return raw(text.getBytes(StandardCharsets.US_ASCII));
    }

    /** A file's name, filled up with NUL, and the reserved NUL that follows it. */
    Bytes fileName(String name) {
        return raw(Arrays.copyOf(name.getBytes(StandardCharsets.US_ASCII), Names.LONGEST_FILE + 1));
    }

    byte[] toArray() {
        return bytes.toByteArray();
    }
}
