package org.cellwright.simulator.gcode4.internal;

import java.util.function.IntToLongFunction;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** A place of the four axes, in micrometres. */
public record Coordinates(long x, long y, long z, long a) {
    static final int AXES = 4;
    static final Coordinates ZERO = new Coordinates(0, 0, 0, 0);

    /** Axes count from 1. */
    public long axis(int axis) {
        return switch (axis) {
            case 1 -> x;
            case 2 -> y;
            case 3 -> z;
            case 4 -> a;
            default ->
                throw new CellwrightException(
                        Reason.NOT_FOUND, "There is no axis " + axis + "; there are 1 to " + AXES);
        };
    }

    static Coordinates of(IntToLongFunction axis) {
        return new Coordinates(axis.applyAsLong(1), axis.applyAsLong(2), axis.applyAsLong(3), axis.applyAsLong(4));
    }

    Coordinates plus(Coordinates other) {
        return of(n -> axis(n) + other.axis(n));
    }

    Coordinates minus(Coordinates other) {
        return of(n -> axis(n) - other.axis(n));
    }

    long longest() {
        return Math.max(Math.max(Math.abs(x), Math.abs(y)), Math.max(Math.abs(z), Math.abs(a)));
    }

    @Override
    public String toString() {
        return x + "," + y + "," + z + "," + a;
    }
}
