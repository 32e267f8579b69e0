package org.cellwright.driver.e10.internal.protocol;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.Words;

/**
 * The characters that the controller can mark. Its table resembles code page 850 but has Cyrillic letters in many
 * places, so only the letters that the manual shows clearly are allowed.
 */
public final class Characters {
    private static final String LETTERS = "üäåÄÅöÖÜøØæÆËß°";
    private static final String THEIR_CODES = new String(
            HexFormat.ofDelimiter(" ").parseHex("81 84 86 8E 8F 94 99 9A 9B 9D D0 D1 D3 E1 F8"),
            StandardCharsets.ISO_8859_1);

    /** Dates, shifts and variables. The controller knows no escape for these. */
    private static final List<String> EXPANDED = List.of("#(", "@(");

    private Characters() {}

    /**
     * Refuses what the controller would not mark as it stands.
     *
     * @param expand whether the controller may replace its own codes in the text
     * @return the text with one character for each byte that it will take
     */
    public static String checked(String text, int longest, boolean expand) {
        String composed = TextFiles.compose(text);
        int length = encode(composed).length;
        for (String code : EXPANDED) {
            if (!expand && text.contains(code)) {
                throw refuse(text, "has " + code + ", which the e10 would replace with a date or a variable");
            }
        }
        if (length > longest) {
            throw refuse(text, "has " + length + " characters; the e10 takes " + longest);
        }
        return composed;
    }

    static byte[] encode(String text) {
        byte[] bytes = new byte[text.length()];
        for (int i = 0; i < bytes.length; i++) {
            int c = text.codePointAt(i);
            if (isPrintable(c)) {
                bytes[i] = (byte) c;
            } else if (LETTERS.indexOf(c) >= 0) {
                bytes[i] = (byte) THEIR_CODES.charAt(LETTERS.indexOf(c));
            } else {
                throw refuse(text, "has " + describe(c) + ", which the e10 cannot mark; it takes ASCII and " + LETTERS);
            }
        }
        return bytes;
    }

    /** Reads a field that ends at its first NUL. A byte outside the table is shown as {@code <A6>}. */
    public static String decode(byte[] bytes, int from, int length) {
        StringBuilder text = new StringBuilder();
        for (int i = from; i < Math.min(bytes.length, from + length) && bytes[i] != 0; i++) {
            int code = bytes[i] & 0xFF;
            if (isPrintable(code)) {
                text.append((char) code);
            } else if (THEIR_CODES.indexOf(code) >= 0) {
                text.append(LETTERS.charAt(THEIR_CODES.indexOf(code)));
            } else {
                text.append(String.format("<%02X>", code));
            }
        }
        return text.toString();
    }

    public static boolean isPrintable(int code) {
        return code >= ' ' && code <= '~';
    }

    private static String describe(int c) {
        String name = Objects.requireNonNullElse(Character.getName(c), "unassigned");
        return Words.quote(Character.toString(c)) + String.format(" (U+%04X %s)", c, name);
    }

    private static CellwrightException refuse(String text, String why) {
        return new CellwrightException(Reason.INVALID_INPUT, Words.quote(text) + " " + why);
    }
}
