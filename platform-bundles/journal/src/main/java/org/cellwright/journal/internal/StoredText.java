package org.cellwright.journal.internal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Brings any Java text into a form that both databases keep exactly. */
final class StoredText {
    /** A noncharacter. Four hexadecimal digits follow it. */
    private static final char ESCAPE = '\uFFFF';

    /** Two keys of this length fit in an entry of a PostgreSQL index, even if each character is escaped. */
    private static final int LONGEST_KEY = 160;

    private StoredText() {}

    /** PostgreSQL refuses NUL, and UTF-8 has no form for half a surrogate pair. */
    static String escape(String text) {
        if (text.codePoints().noneMatch(StoredText::needsEscape)) {
            return text;
        }
        StringBuilder stored = new StringBuilder();
        text.codePoints().forEach(c -> {
            if (needsEscape(c)) {
                stored.append(ESCAPE).append(HexFormat.of().toHexDigits((char) c));
            } else {
                stored.appendCodePoint(c);
            }
        });
        return stored.toString();
    }

    static String unescape(String stored) {
        if (stored.indexOf(ESCAPE) < 0) {
            return stored;
        }
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < stored.length()) {
            char c = stored.charAt(at++);
            if (c == ESCAPE) {
                c = (char) HexFormat.fromHexDigits(stored, at, at + 4);
                at += 4;
            }
            text.append(c);
        }
        return text.toString();
    }

    /**
     * What stands for a text in an index: itself, or for a long one its beginning and its SHA-256. That is longer than
     * any text that stands for itself, so the two kinds never meet.
     */
    static String indexed(String text) {
        return text.length() <= LONGEST_KEY
                ? text
                : text.substring(0, LONGEST_KEY - 63) + HexFormat.of().formatHex(digest(text));
    }

    static byte[] digest(String text) {
        try {
            return MessageDigest.getInstance("SHA-256").digest(escape(text).getBytes(StandardCharsets.UTF_8));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    private static boolean needsEscape(int codePoint) {
        return codePoint == 0 || codePoint == ESCAPE || Character.getType(codePoint) == Character.SURROGATE;
    }
}
