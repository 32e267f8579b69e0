package org.cellwright.simulator.e10.internal;

import java.util.Locale;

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

    /** The value as it is marked. */
    String shown();
}
