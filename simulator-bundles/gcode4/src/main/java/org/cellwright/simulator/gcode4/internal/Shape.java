package org.cellwright.simulator.gcode4.internal;

/** The G codes. */
public enum Shape {
    /** Each axis at full speed, so not a straight line. */
    G0,
    /** A straight line. */
    G1,
    /** A clockwise arc in X and Y. */
    G2,
    /** A counter-clockwise arc in X and Y. */
    G3;

    boolean isArc() {
        return this == G2 || this == G3;
    }
}
