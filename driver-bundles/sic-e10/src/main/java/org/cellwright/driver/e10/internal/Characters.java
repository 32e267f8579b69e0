package org.cellwright.driver.e10.internal;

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
final class Characters {
    private static final String LETTERS = "üäåÄÅöÖÜøØæÆËß°";
    private static final String THEIR_BYTES = "81 84 86 8E 8F 94 99 9A 9B 9D D0 D1 D3 E1 F8";

    /** Dates, shifts and variables. The controller knows no escape for these. */
    private static final List<String> EXPANDED = List.of("#(", "@(");

    private Characters() {}

    /** @param expand whether the controller may replace its own codes in the text */
    static byte[] encode(String text, int longest, boolean expand) {
        byte[] table = HexFormat.ofDelimiter(" ").parseHex(THEIR_BYTES);
        int[] characters = TextFiles.compose(text).codePoints().toArray();
        byte[] bytes = new byte[characters.length];
        for (int i = 0; i < bytes.length; i++) {
            int c = characters[i];
            if (c >= ' ' && c <= '~') {
                bytes[i] = (byte) c;
            } else if (LETTERS.indexOf(c) >= 0) {
                bytes[i] = table[LETTERS.indexOf(c)];
            } else {
                throw refuse(text, "has " + describe(c) + ", which the e10 cannot mark; it takes ASCII and " + LETTERS);
            }
        }
        for (String code : EXPANDED) {
            if (!expand && text.contains(code)) {
                throw refuse(text, "has " + code + ", which the e10 would replace with a date or a variable");
            }
        }
        if (bytes.length > longest) {
            throw refuse(text, "has " + bytes.length + " characters; the e10 takes " + longest);
        }
        return bytes;
    }

    private static String describe(int c) {
        String name = Objects.requireNonNullElse(Character.getName(c), "unassigned");
        return Words.quote(Character.toString(c)) + String.format(" (U+%04X %s)", c, name);
    }

    private static CellwrightException refuse(String text, String why) {
        return new CellwrightException(Reason.INVALID_INPUT, Words.quote(text) + " " + why);
    }
}
