package org.cellwright.simulator.e10.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** A variable of a marking file. The controller never tells which kind it is. */
public sealed interface Variable {
    record Text(String shown) implements Variable {}

    /** A number that goes up by one after each whole mark, and is padded with zeros to the digits given. */
    record Increment(int value, int digits) implements Variable {
        @Override
        public String shown() {
            return String.format(Locale.ROOT, "%0" + Math.max(1, digits) + "d", value);
        }
    }

    /** An increment for each of the ten shifts, which count from 0. */
    record ShiftIncrement(List<Integer> values, int digits) implements Variable {
        static final int SHIFTS = 10;

        public ShiftIncrement {
            values = List.copyOf(values);
            if (values.size() != SHIFTS) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT, "A shift increment has 10 values, not " + values.size());
            }
        }

        /** At zero in every shift. */
        public static ShiftIncrement of(int digits) {
            return new ShiftIncrement(Collections.nCopies(SHIFTS, 0), digits);
        }

        @Override
        public String shown() {
            return shownIn(0);
        }

        @Override
        public String shownIn(int shift) {
            return new Increment(values.get(shift), digits).shown();
        }

        ShiftIncrement with(int shift, int value) {
            List<Integer> changed = new ArrayList<>(values);
            changed.set(shift, value);
            return new ShiftIncrement(changed, digits);
        }
    }

    /** The value as it is marked, in the first shift. */
    String shown();

    default String shownIn(int shift) {
        return shown();
    }
}
