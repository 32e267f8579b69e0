package org.cellwright.simulator.e10.internal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellwright.simulator.History;

/** Manual programming: where the head is, and the dots and scribed paths that it has left. */
final class Head {
    /** Where to go, and the force to strike with there or, for a scribe, 1 to travel there with the stylus down. */
    record Stroke(Point to, int force) {}

    private static final Duration STROKE = Duration.ofMillis(20);
    private static final int LONGEST_PATH = 5_000;

    final History<Impact> impacts = new History<>();

    private final History<List<Point>> paths = new History<>();
    private final List<Point> scribed = new ArrayList<>();
    private final Machine machine;
    private Point position = Point.HOME;

    Head(Machine machine) {
        this.machine = machine;
    }

    Point position() {
        return position;
    }

    boolean isDown() {
        return !scribed.isEmpty();
    }

    /** The latest, with the one that the stylus is still on. */
    List<List<Point>> paths() {
        return Stream.concat(paths.list().stream(), isDown() ? Stream.of(List.copyOf(scribed)) : Stream.empty())
                .toList();
    }

    long pathCount() {
        return paths.count() + (isDown() ? 1 : 0);
    }

    /** The motors are bits: 1 X, 2 Y, 4 the third. Gives the time taken; nothing moves while an error stands. */
    Duration home(int motors) {
        if (machine.errors != 0) {
            return Duration.ZERO;
        }
        moveTo(new Point(
                (motors & 1) == 0 ? position.x() : 0,
                (motors & 2) == 0 ? position.y() : 0,
                (motors & 4) == 0 ? position.z() : 0));
        return Machine.WAY_HOME;
    }

    /** Goes on until a point lies outside the window, which raises an error. Gives the time taken. */
    Duration strike(int speed, List<Stroke> strokes) {
        Model model = machine.configuration.model;
        Duration work = Duration.ZERO;
        for (Stroke stroke : strokes) {
            Point to = stroke.to();
            if (machine.errors == 0) {
                machine.errors = model.outside(to.x(), to.y(), to.z(), 0, 0);
            }
            if (machine.errors != 0) {
                moveTo(position);
                break;
            }
            if (stroke.force() == 0) {
                moveTo(to);
            } else if (model.scribing()) {
                scribeTo(to);
            } else {
                moveTo(to);
                impacts.add(new Impact(to, stroke.force(), speed, machine.terminals.plate()));
                machine.configuration.stored.countImpact(stroke.force());
            }
            work = work.plus(STROKE);
        }
        return work;
    }

    /** With the stylus up, which ends a path. */
    void moveTo(Point to) {
        if (isDown()) {
            paths.add(List.copyOf(scribed));
            scribed.clear();
        }
        position = to;
    }

    private void scribeTo(Point to) {
        if (scribed.size() == LONGEST_PATH) {
            moveTo(position);
        }
        if (!isDown()) {
            scribed.add(position);
        }
        if (!to.equals(position)) {
            scribed.add(to);
        }
        position = to;
    }
}
