package org.cellwright.laserbridge.internal;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * A status frame, such as {@code 1123450<CR>}.
 *
 * @param position in counts, which need not fit the frame
 */
record Report(int axis, long position, Status status) {
    private static final long HIGHEST = 99_999;

    enum Status {
        ARRIVED('0'),
        END_SWITCH('1'),
        HOME_SWITCH('2'),
        DOOR_OPEN('3'),
        DOOR_CLOSED('4');

        private final char digit;

        Status(char digit) {
            this.digit = digit;
        }
    }

    byte[] bytes() {
        return String.format(Locale.ROOT, "%d%05d%c\r", axis, Math.max(0, Math.min(HIGHEST, position)), status.digit)
                .getBytes(StandardCharsets.US_ASCII);
    }
}
