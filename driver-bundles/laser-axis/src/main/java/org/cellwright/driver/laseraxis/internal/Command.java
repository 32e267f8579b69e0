package org.cellwright.driver.laseraxis.internal;

import java.util.Locale;
import org.cellwright.api.Range;

/** The two commands. Each is eight bytes: its digit, the axis, five digits of position, and CR. */
final class Command {

    static final int AXES = 3;
    static final Range POSITIONS = new Range(0, 99_999);

    private Command() {}

    static String home(int axis) {
        return "1" + axis + "00000\r";
    }

    static String moveTo(int axis, long position) {
        return String.format(Locale.ROOT, "2%d%05d\r", axis, position);
    }
}
