package org.cellwright.simulator.laseraxis.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What an axis tells the laser. */
public record StatusFrame(int axis, int position, Status status) {
    static final int AXES = 3;
    static final int HIGHEST = 99_999;

    private static final Pattern FORM = Pattern.compile("([1-3])(\\d{5})([0-4])");

    static Optional<StatusFrame> parse(String text) {
        Matcher frame = FORM.matcher(text);
        if (!frame.matches()) {
            return Optional.empty();
        }
        return Optional.of(new StatusFrame(
                Integer.parseInt(frame.group(1)),
                Integer.parseInt(frame.group(2)),
                Status.of(Integer.parseInt(frame.group(3)))));
    }

    /** As on the wire, without its CR. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%d%05d%c", axis, position, status.digit());
    }
}
