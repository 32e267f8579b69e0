package org.cellwright.simulator.e10.internal;

import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.cellwright.api.text.Words;

/** Reads a command's data from left to right, and throws {@link BadData} for what the manual does not allow. */
final class Fields {
    /** The legible part of the manual's table above ASCII. */
    private static final String LETTERS = "üäåÄÅöÖÜøØæÆËß°";

    private static final int[] CODES = {
        0x81, 0x84, 0x86, 0x8E, 0x8F, 0x94, 0x99, 0x9A, 0x9B, 0x9D, 0xD0, 0xD1, 0xD3, 0xE1, 0xF8
    };

    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,10}");

    private final ByteBuffer data;

    Fields(byte[] bytes) {
        data = ByteBuffer.wrap(bytes);
    }

    /** Text that has passed {@link #text}, cut or padded with NUL to the size. */
    static byte[] padded(String text, int size) {
        byte[] bytes = new byte[size];
        for (int i = 0; i < Math.min(size, text.length()); i++) {
            int special = LETTERS.indexOf(text.charAt(i));
            bytes[i] = (byte) (special < 0 ? text.charAt(i) : CODES[special]);
        }
        return bytes;
    }

    static int decimal(String what, String text) {
        if (!WHOLE.matcher(text).matches() || Long.parseLong(text) != (int) Long.parseLong(text)) {
            throw new BadData(what + " is " + Words.quote(text) + ", which is no 32-bit number");
        }
        return Integer.parseInt(text);
    }

    int remaining() {
        return data.remaining();
    }

    int oneByte(String what, int min, int max) {
        return inRange(what, take(what, 1).data.get() & 0xFF, min, max);
    }

    /** A byte that may also be written as an ASCII digit. */
    int digit(String what, int min, int max) {
        int value = oneByte(what, 0, 255);
        return inRange(what, value >= '0' ? value - '0' : value, min, max);
    }

    boolean flag(String what) {
        return oneByte(what, 0, 1) == 1;
    }

    int signed(String what) {
        return take(what, 2).data.getShort();
    }

    int signed(String what, int min, int max) {
        return inRange(what, signed(what), min, max);
    }

    int unsigned(String what) {
        return signed(what) & 0xFFFF;
    }

    int fourBytes(String what) {
        return take(what, 4).data.getInt();
    }

    void reserved() {
        oneByte("the reserved byte", 0, 0);
    }

    Fields take(String what, int count) {
        return new Fields(bytes(what, count));
    }

    byte[] bytes(String what, int count) {
        if (count < 0 || count > remaining()) {
            throw new BadData(what + " is missing or cut short");
        }
        byte[] part = new byte[count];
        data.get(part);
        return part;
    }

    /** The bytes before the next separator, which is passed over; all of them if there is none. */
    Fields upTo(char separator) {
        int count = 0;
        while (count < remaining() && data.get(data.position() + count) != separator) {
            count++;
        }
        Fields part = take("a field", count);
        take("a separator", Math.min(1, remaining()));
        return part;
    }

    /** All the rest, as text. */
    String text(String what, int shortest, int longest) {
        inRange("the length of " + what, remaining(), shortest, longest);
        StringBuilder text = new StringBuilder();
        while (data.hasRemaining()) {
            int code = data.get() & 0xFF;
            int special = Arrays.binarySearch(CODES, code);
            if (special < 0 && (code < 0x20 || code > 0x7E)) {
                throw new BadData(String.format("%s has the byte %02X, which is no character", what, code));
            }
            text.append(special < 0 ? (char) code : LETTERS.charAt(special));
        }
        return text.toString();
    }

    /** All the rest, as the name of a file or a variable. */
    String name(String what, int shortest, int longest) {
        String name = text(what, shortest, longest);
        if (name.chars().anyMatch(c -> c == ' ' || (c >= 'a' && c <= 'z'))) {
            throw new BadData(what + " " + Words.quote(name) + " has a space or a small letter");
        }
        return name;
    }

    /** Eleven bytes padded with NUL, and a reserved one. */
    String paddedName(String what) {
        return paddedName(what, 1);
    }

    String paddedName(String what, int shortest) {
        return unpadded(what, 12).name(what, shortest, 11);
    }

    /** A field of this size, without the NULs that fill it. */
    Fields unpadded(String what, int size) {
        Fields padded = take(what, size);
        Fields value = padded.upTo('\0');
        while (padded.remaining() > 0) {
            padded.reserved();
        }
        return value;
    }

    /** A decimal number that ends at a space, or at the end. */
    int number(String what) {
        return decimal(what, upTo(' ').text(what, 1, 11));
    }

    int number(String what, int min, int max) {
        return inRange(what, number(what), min, max);
    }

    /** A number of exactly so many decimal digits. */
    int digits(String what, int count, int max) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value = 10 * value + take(what, 1).letter("a digit of " + what, "0123456789");
        }
        return inRange(what, value, 0, max);
    }

    /** All the rest, as one of these characters; gives its index. */
    int letter(String what, String allowed) {
        String letter = text(what, 1, 1);
        if (!allowed.contains(letter)) {
            throw new BadData(what + " is " + Words.quote(letter) + ", not one of " + allowed);
        }
        return allowed.indexOf(letter);
    }

    int either(String what, int one, int other) {
        int value = oneByte(what, 0, 255);
        if (value != one && value != other) {
            throw new BadData(what + " is " + value + ", neither " + one + " nor " + other);
        }
        return value;
    }

    /** All the rest, as a date and time of 19 characters. */
    LocalDateTime time(String pattern) {
        String text = text("the time", 19, 19);
        try {
            return LocalDateTime.parse(
                    text, DateTimeFormatter.ofPattern(pattern, Locale.ROOT).withResolverStyle(ResolverStyle.STRICT));
        } catch (DateTimeParseException e) {
            throw new BadData(Words.quote(text) + " is no date and time");
        }
    }

    /** Passes over the next byte if it is this one. */
    boolean skip(byte wanted) {
        boolean found = data.hasRemaining() && data.get(data.position()) == wanted;
        if (found) {
            data.get();
        }
        return found;
    }

    void end() {
        if (data.hasRemaining()) {
            throw new BadData("bytes are left over: " + remaining());
        }
    }

    static int inRange(String what, int value, int min, int max) {
        if (value < min || value > max) {
            throw new BadData(what + " is " + value + ", out of the range " + min + " to " + max);
        }
        return value;
    }
}
