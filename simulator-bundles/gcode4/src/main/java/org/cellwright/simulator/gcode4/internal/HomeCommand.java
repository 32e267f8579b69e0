package org.cellwright.simulator.gcode4.internal;

import java.util.HexFormat;
import java.util.Locale;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** What a board takes as its home command, which the manual mentions and does not give. */
sealed interface HomeCommand {
    enum Unframed implements HomeCommand {
        /** An absolute G0 whose coordinates are all zero. */
        ZERO,
        NONE
    }

    /** Each board takes this frame with its own address in it. */
    record Framed(Frame frame) implements HomeCommand {}

    static HomeCommand parse(String text) {
        String plain = text.toLowerCase(Locale.ROOT).replaceAll("0x|\\s", "");
        if (plain.equals("zero") || plain.equals("none")) {
            return plain.equals("zero") ? Unframed.ZERO : Unframed.NONE;
        }
        if (plain.matches("(\\p{XDigit}{2}){3,257}")) {
            byte[] bytes = HexFormat.of().parseHex(plain);
            if ((bytes[0] & 0xFF) == bytes.length - 2) {
                return new Framed(new Frame(bytes));
            }
        }
        throw new CellwrightException(
                Reason.INVALID_INPUT,
                Words.quote(text) + " is not allowed; write zero, none, or a whole frame in hex, like 01FF06,"
                        + " whose first byte counts the bytes after the address");
    }
}
