package org.cellwright.driver.e10.internal.layout;

import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Numbers;
import org.cellwright.driver.Settings;

/** Millimetres and degrees, checked and turned into the controller's tenths and hundredths. */
final class Units {
    /** What 16 bits hold. */
    static final Range PLACES = new Range(-3276.8, 3276.7);

    static final Range SIZES = new Range(0.1, 3276.7);
    private static final Range ANGLES = new Range(-360, 360);

    private Units() {}

    static int tenths(String what, double millimetres, Range allowed) {
        check(what, millimetres, allowed, "mm");
        return (int) Math.round(millimetres * 10);
    }

    static Optional<Integer> option(Settings options, String key, Range allowed) {
        return options.decimal(key, allowed).map(millimetres -> tenths(key, millimetres, allowed));
    }

    /** From -180 to 180 degrees. */
    static int hundredths(double degrees) {
        check("the angle", degrees, ANGLES, "degrees");
        return (int) Math.round(Math.IEEEremainder(degrees, 360) * 100);
    }

    static void check(String what, double value, Range allowed, String unit) {
        if (!allowed.contains(value)) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE, what + ", " + Numbers.format(value) + ", is outside " + allowed + " " + unit);
        }
    }
}
