package org.cellwright.api;

import org.cellwright.api.text.Numbers;
import org.osgi.annotation.versioning.ProviderType;

/** The numbers from {@code min} to {@code max}, both included. */
@ProviderType
public record Range(double min, double max) {
    public Range {
        if (!(min <= max)) {
            throw new IllegalArgumentException("Not a range: " + min + " to " + max);
        }
    }

    /** False for NaN. */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    @Override
    public String toString() {
        return Numbers.format(min) + " to " + Numbers.format(max);
    }
}
