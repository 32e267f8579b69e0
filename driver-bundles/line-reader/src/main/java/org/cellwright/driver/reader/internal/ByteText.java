package org.cellwright.driver.reader.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** Bytes as a setting writes them: {@code LON<CR>}, {@code <1B>Z}. They are kept as a string of one character each. */
final class ByteText {
    private static final List<String> CONTROLS = List.of(("NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI"
                    + " DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP")
            .split(" "));
    private static final Pattern PIECE = Pattern.compile("<(\\w*)>|\\\\[rnt]|[^ -~]");

    private ByteText() {}

    /** A name goes before a number, so {@code <FF>} is a form feed and {@code <0xFF>} the byte. */
    static String parse(String text) {
        return PIECE.matcher(text).replaceAll(piece -> {
            String name = Objects.requireNonNullElse(piece.group(1), "").toUpperCase(Locale.ROOT);
            if (!CONTROLS.contains(name) && !name.matches("(0X)?\\p{XDigit}{2}")) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT,
                        Words.quote(piece.group())
                                + " is no byte; write ASCII text, a name like <CR>, or hex like <1B>");
            }
            int value = CONTROLS.contains(name) ? CONTROLS.indexOf(name) : Integer.parseInt(name.replace("0X", ""), 16);
            return Matcher.quoteReplacement(Character.toString(value));
        });
    }

    static byte[] bytes(String parsed) {
        return parsed.getBytes(StandardCharsets.ISO_8859_1);
    }
}
