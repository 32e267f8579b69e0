package org.cellwright.support.internal.axis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.PathSegment;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.Target;

/** Turns a path into stages that an interpolating controller can run, and holds every point of it against the limits. */
final class PathPlan {
    private static final int MOST_STAGES = 100_000;

    /** How far an arc's two radii may differ, in steps: a typed end point is rounded. */
    private static final double RADIUS_SLACK = 2;

    private final Request.Path path;
    private final AxisController controller;
    private final Map<Axis, Double> at = new HashMap<>();
    private final List<Stage> stages = new ArrayList<>();
    private final double speed;

    private PathPlan(Request.Path path, AxisController controller) {
        this.path = path;
        this.controller = controller;
        for (Axis axis : path.axes()) {
            axis.checkHomed();
            at.put(axis, axis.origin());
        }
        // That of the slowest axis, which no direction can then exceed.
        this.speed = path.speed()
                .orElseGet(() -> path.axes().stream()
                        .flatMapToDouble(axis -> axis.speed().stream())
                        .min()
                        .orElseThrow(() -> new CellwrightException(Reason.INVALID_INPUT, "a path needs a speed")));
    }

    static List<Stage> stages(Request.Path path, AxisController controller) {
        PathPlan plan = new PathPlan(path, controller);
        for (PathSegment segment : path.segments()) {
            if (segment instanceof PathSegment.Arc arc) {
                plan.arc(arc);
            } else if (segment instanceof PathSegment.Line line) {
                Map<Axis, Double> to = new LinkedHashMap<>();
                line.to().forEach((name, position) -> to.put(path.axis(name), position));
                plan.line(to);
            }
        }
        plan.at.forEach(Axis::aimAt);
        return plan.stages;
    }

    private void line(Map<Axis, Double> to) {
        to.forEach(PathPlan::checkWithinTravel);
        // As it is in whole steps, or rounding would change the speed of a short line.
        double length = Math.sqrt(to.entrySet().stream()
                .mapToDouble(end -> (double) distance(end.getKey(), end.getValue())
                        / end.getKey().settings().scale().stepsPerUnit())
                .map(side -> side * side)
                .sum());
        List<Target> targets = new ArrayList<>();
        to.forEach((axis, position) -> {
            long distance = distance(axis, position);
            if (distance > 0) {
                targets.add(target(axis, position, (double) distance * speed / length));
            }
        });
        at.putAll(to);
        if (!targets.isEmpty()) {
            add(new Stage(targets, device -> device.line(targets), length / speed));
        }
    }

    private void arc(PathSegment.Arc arc) {
        Axis x = path.axis(arc.xAxis());
        Axis y = path.axis(arc.yAxis());
        if (x.equals(y)) {
            throw new CellwrightException(Reason.INVALID_INPUT, "an arc needs two different axes");
        }
        double step = 1
                / Math.min(
                        x.settings().scale().stepsPerUnit(),
                        y.settings().scale().stepsPerUnit());
        double radius = Math.hypot(at(x) - arc.centreX(), at(y) - arc.centreY());
        double endRadius = Math.hypot(arc.toX() - arc.centreX(), arc.toY() - arc.centreY());
        if (!(radius >= step && Math.abs(radius - endRadius) <= RADIUS_SLACK * step)) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    "this is no arc: it begins " + x.settings().scale().show(radius) + " from its centre, and ends "
                            + x.settings().scale().show(endRadius) + " from it");
        }
        double from = Math.atan2(at(y) - arc.centreY(), at(x) - arc.centreX());
        double sense = arc.clockwise() ? -1 : 1;
        boolean circle = Math.hypot(arc.toX() - at(x), arc.toY() - at(y)) < step / 2;
        double sweep = circle
                ? 2 * Math.PI
                : turn(sense * (Math.atan2(arc.toY() - arc.centreY(), arc.toX() - arc.centreX()) - from));
        // An arc bulges furthest where it crosses an axis's direction.
        for (int quarter = 0; quarter < 4; quarter++) {
            double angle = quarter * Math.PI / 2;
            if (turn(sense * (angle - from)) <= sweep) {
                checkWithinTravel(x, arc.centreX() + radius * Math.rint(Math.cos(angle)));
                checkWithinTravel(y, arc.centreY() + radius * Math.rint(Math.sin(angle)));
            }
        }
        Scale across = x.settings().scale();
        Scale up = y.settings().scale();
        // A sliver whose ends round to one point would be taken for a whole circle, so chords stand in for it.
        boolean sliver = !circle && radius * Math.min(sweep, 2 * Math.PI - sweep) < 2 * RADIUS_SLACK * step;
        if (!sliver
                && across.stepsPerUnit() == up.stepsPerUnit()
                && controller.drawsArcs(x.channel(), y.channel())
                && canNameCentre(x, arc.centreX())
                && canNameCentre(y, arc.centreY())) {
            nativeArc(circle ? closed(arc, x, y) : arc, x, y, radius * sweep);
            return;
        }
        double tolerance = Math.max(
                step / 2, Math.min(x.settings().arcTolerance(), y.settings().arcTolerance()));
        double widest = 2 * Math.acos(Math.max(0.5, 1 - tolerance / radius));
        int chords = (int) Math.ceil(sweep / widest);
        for (int chord = 1; chord < chords; chord++) {
            double angle = from + sense * sweep * chord / chords;
            line(point(x, arc.centreX() + radius * Math.cos(angle), y, arc.centreY() + radius * Math.sin(angle)));
        }
        line(point(x, arc.toX(), y, arc.toY()));
    }

    /** A whole circle must end on the very step on which it begins. */
    private PathSegment.Arc closed(PathSegment.Arc arc, Axis x, Axis y) {
        return new PathSegment.Arc(
                arc.xAxis(), arc.yAxis(), at(x), at(y), arc.centreX(), arc.centreY(), arc.clockwise());
    }

    private void nativeArc(PathSegment.Arc arc, Axis x, Axis y, double length) {
        checkWithinTravel(x, arc.toX());
        checkWithinTravel(y, arc.toY());
        Scale across = x.settings().scale();
        Scale up = y.settings().scale();
        double stepSpeed = speed * across.stepsPerUnit();
        Target first = target(x, arc.toX(), stepSpeed);
        Target second = target(y, arc.toY(), stepSpeed);
        long centreX = Math.round(across.toSteps(arc.centreX()));
        long centreY = Math.round(up.toSteps(arc.centreY()));
        // One inverted axis mirrors the plane.
        boolean clockwise = arc.clockwise() == (across.inverted() == up.inverted());
        at.putAll(point(x, arc.toX(), y, arc.toY()));
        add(new Stage(
                List.of(first, second),
                device -> device.arc(first, second, centreX, centreY, clockwise),
                length / speed));
    }

    private void add(Stage stage) {
        if (stages.size() == MOST_STAGES) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE, "this path comes to more than " + MOST_STAGES + " lines; raise arcTolerance");
        }
        stages.add(stage);
    }

    private long distance(Axis axis, double position) {
        return Math.abs(steps(axis, position) - steps(axis, at(axis)));
    }

    /** A controller takes the centre as a position, or as a distance from the start. */
    private boolean canNameCentre(Axis axis, double centre) {
        Scale scale = axis.settings().scale();
        return axis.canCount(scale.toSteps(centre)) && axis.canCount(scale.distanceToSteps(centre - at(axis)));
    }

    private double at(Axis axis) {
        return requireNonNull(at.get(axis));
    }

    private static Map<Axis, Double> point(Axis x, double across, Axis y, double up) {
        Map<Axis, Double> point = new LinkedHashMap<>();
        point.put(x, across);
        point.put(y, up);
        return point;
    }

    /** The angle as a turn of 0 to 2 pi. */
    private static double turn(double angle) {
        return angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
    }

    private static long steps(Axis axis, double position) {
        double exact = axis.settings().scale().toSteps(position);
        return axis.settings().travel().contains(position) ? axis.settings().withinTravel(exact) : Math.round(exact);
    }

    private static Target target(Axis axis, double position, double stepsPerSecond) {
        return axis.settings().target(steps(axis, position), false, OptionalDouble.of(stepsPerSecond));
    }

    private static void checkWithinTravel(Axis axis, double position) {
        // Sines and cosines miss a limit that an arc only touches by a last digit.
        double rounded = Math.rint(position * 1e9) / 1e9;
        if (!axis.settings().travel().contains(rounded)) {
            throw axis.settings().outsideTravel(rounded).at(axis.name());
        }
    }
}
