package org.cellwright.driver.laseraxis.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the box says of one axis, such as {@code 1005000}: axis 1 is at 500, and has arrived. */
record StatusFrame(int axis, int position, Status status) {

    /** Without its CR. */
    static final int LENGTH = 7;

    private static final Pattern FORM = Pattern.compile("([1-3])(\\d{5})([0-4])");

    /** In the order of their digits. */
    enum Status {
        ARRIVED("target reached"),
        END_SWITCH("end switch reached"),
        HOME_SWITCH("home switch reached"),
        DOOR_OPEN("door opened"),
        DOOR_CLOSED("door closed");

        private final String words;

        Status(String words) {
            this.words = words;
        }

        String words() {
            return words;
        }
    }

    static Optional<StatusFrame> parse(CharSequence text) {
        return Optional.of(FORM.matcher(text))
                .filter(Matcher::matches)
                .map(form -> new StatusFrame(
                        Integer.parseInt(form.group(1)),
                        Integer.parseInt(form.group(2)),
                        Status.values()[Integer.parseInt(form.group(3))]));
    }
}
