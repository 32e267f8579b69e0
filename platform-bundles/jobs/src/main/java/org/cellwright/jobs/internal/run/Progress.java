package org.cellwright.jobs.internal.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Counts a job's parts, and times the latest of them. */
final class Progress {
    private static final int TIMED = 20;

    private final Deque<Duration> cycles = new ArrayDeque<>();
    private int done;

    Progress(int done) {
        this.done = done;
    }

    synchronized void partDone() {
        done++;
    }

    synchronized void cycleEnded(Duration took) {
        cycles.addLast(took);
        if (cycles.size() > TIMED) {
            cycles.removeFirst();
        }
    }

    synchronized int done() {
        return done;
    }

    synchronized Optional<Duration> cycleTime() {
        return cycles.stream().reduce(Duration::plus).map(sum -> sum.dividedBy(cycles.size()));
    }
}
