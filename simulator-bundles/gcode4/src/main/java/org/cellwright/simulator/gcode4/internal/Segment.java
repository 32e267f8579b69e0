package org.cellwright.simulator.gcode4.internal;

/**
 * The course of one move, in physical positions.
 *
 * @param centre of an arc, where only X and Y count; otherwise the start
 * @param feed revolutions a minute
 */
public record Segment(Shape shape, Coordinates from, Coordinates to, Coordinates centre, int feed) {
    /** What the feed applies to: the way of the farthest axis for G0, and otherwise the length of the path. */
    public double length() {
        Coordinates way = to.minus(from);
        double inPlane =
                shape.isArc() ? Math.abs(sweep()) * radius(from) : Math.hypot((double) way.x(), (double) way.y());
        return shape == Shape.G0
                ? (double) way.longest()
                : Math.hypot(inPlane, Math.hypot((double) way.z(), (double) way.a()));
    }

    /** The place after a part of the move's time, from 0 to 1. */
    public Coordinates at(double part) {
        if (part <= 0 || part >= 1) {
            return part <= 0 ? from : to;
        }
        Coordinates way = to.minus(from);
        if (shape == Shape.G0) {
            long covered = Math.round(part * length());
            return from.plus(Coordinates.of(n -> Math.max(-covered, Math.min(covered, way.axis(n)))));
        }
        Coordinates straight = from.plus(Coordinates.of(n -> Math.round(part * way.axis(n))));
        if (!shape.isArc()) {
            return straight;
        }
        double angle = angle(from) + part * sweep();
        double radius = radius(from) + part * (radius(to) - radius(from));
        return new Coordinates(
                centre.x() + Math.round(radius * Math.cos(angle)),
                centre.y() + Math.round(radius * Math.sin(angle)),
                straight.z(),
                straight.a());
    }

    double radius(Coordinates place) {
        return Math.hypot((double) (place.x() - centre.x()), (double) (place.y() - centre.y()));
    }

    private double angle(Coordinates place) {
        return Math.atan2((double) (place.y() - centre.y()), (double) (place.x() - centre.x()));
    }

    /** Counter-clockwise is positive. An arc that ends where it starts is a whole circle. */
    private double sweep() {
        double turn = angle(to) - angle(from);
        if (shape == Shape.G3) {
            return turn > 0 ? turn : turn + 2 * Math.PI;
        }
        return turn < 0 ? turn : turn - 2 * Math.PI;
    }
}
