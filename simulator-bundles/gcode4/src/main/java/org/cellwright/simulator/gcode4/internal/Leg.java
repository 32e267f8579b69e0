package org.cellwright.simulator.gcode4.internal;

/** A move that has ended, and where: short of the segment's end if it was stopped. */
public record Leg(Segment segment, Coordinates reached) {
    @Override
    public String toString() {
        return segment.shape() + " " + reached;
    }
}
