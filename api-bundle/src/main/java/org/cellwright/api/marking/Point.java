package org.cellwright.api.marking;

import org.osgi.annotation.versioning.ProviderType;

/** A place in the head's window, in millimetres. */
@ProviderType
public record Point(double x, double y, double z) {
    public static Point of(double x, double y) {
        return new Point(x, y, 0);
    }
}
