package org.cellwright.simulator.gcode4.internal;

import org.cellwright.simulator.History;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Slide;
import org.jspecify.annotations.Nullable;

/** The four axes of one board, which follow one segment at a time. */
final class Table {
    final History<Leg> path = new History<>();

    private final Hardware hardware;
    private final SimClock clock;
    private Coordinates rest;
    private Coordinates origin;
    private @Nullable Segment segment;

    /** Micrometres along the segment. */
    private Slide progress;

    Table(Hardware hardware, SimClock clock) {
        this.hardware = hardware;
        this.clock = clock;
        rest = Coordinates.of(axis -> hardware.start());
        origin = rest;
        progress = new Slide(clock, 0);
    }

    Coordinates position() {
        return segment == null ? rest : segment.at((double) progress.position() / steps(segment));
    }

    /** The physical position at which the counters read zero. */
    Coordinates origin() {
        return origin;
    }

    boolean isMoving() {
        return segment != null;
    }

    void zeroCounters() {
        origin = position();
    }

    void follow(Segment next, boolean onlyHalf, Runnable ended) {
        segment = next;
        progress = new Slide(clock, 0);
        progress.moveTo(onlyHalf ? steps(next) / 2 : steps(next), hardware.speed(next.feed()), () -> {
            stop();
            ended.run();
        });
    }

    void stop() {
        progress.stop();
        rest = position();
        if (segment != null) {
            path.add(new Leg(segment, rest));
        }
        segment = null;
    }

    private static long steps(Segment segment) {
        return Math.max(1, Math.round(segment.length()));
    }
}
