package org.cellwright.driver.e10.internal.fieldbus;

import java.util.ArrayList;
import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** Cuts a string into telegrams: a number, then 15 bytes filled up with zeros. */
public final class Telegrams {
    static final int SIZE = 16;
    static final int PAYLOAD = SIZE - 1;
    static final int LAST = 0xFF;
    static final int LONGEST_STRING = 8 * PAYLOAD;

    private Telegrams() {}

    /** The board reads a telegram only if it differs from the one before, so this goes between two that are alike. */
    public static byte[] neutral() {
        return new byte[SIZE];
    }

    public static List<byte[]> of(byte[] string) {
        if (string.length == 0 || string.length > LONGEST_STRING) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE,
                    "the string has " + string.length + " bytes; a fieldbus carries 1 to " + LONGEST_STRING);
        }
        List<byte[]> telegrams = new ArrayList<>();
        for (int from = 0; from < string.length; from += PAYLOAD) {
            byte[] telegram = new byte[SIZE];
            telegram[0] = (byte) (from + PAYLOAD >= string.length ? LAST : telegrams.size() + 1);
            System.arraycopy(string, from, telegram, 1, Math.min(PAYLOAD, string.length - from));
            telegrams.add(telegram);
        }
        return telegrams;
    }
}
