package org.cellwright.simulator.e10.internal;

/** A place in the head's window, in steps from home. */
public record Point(int x, int y, int z) {
    static final Point HOME = new Point(0, 0, 0);

    String shown() {
        return x + "," + y + "," + z;
    }
}
