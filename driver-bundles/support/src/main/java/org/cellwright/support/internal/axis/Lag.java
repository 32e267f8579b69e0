package org.cellwright.support.internal.axis;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * How much later than distance and speed say one axis is first seen at rest, at one speed. Ramps, the controller's own
 * delays and the line all add to it, so it is learned from the moves themselves. All times are in nanoseconds.
 *
 * <p>Asking too early costs one poll at most, and asking too late has no such bound. So the guess creeps down after each
 * query that has found the move over, and never exceeds by more than a quarter of a poll what has been seen.
 */
final class Lag {
    private static final int KEPT = 8;
    /** One step up makes good this many steps down, so about one deciding query in nine comes too early. */
    private static final int STEPS_DOWN = 8;

    /** A move that should have taken {@code nominal} was still under way {@code lag} after that. */
    private record Evidence(long nominal, long lag) {
        /** Whether it comes from ramps or a slower axis, a lag grows with the distance, and no faster than that. */
        long leastFor(long other) {
            return other >= nominal ? lag : (long) ((double) lag * (double) other / (double) nominal);
        }
    }

    private final Deque<Evidence> evidence = new ArrayDeque<>();
    private long guess;
    private int inTimeInARow = 1;

    /** @param poll how long one query takes */
    long expected(long nominal, long poll) {
        long seen = evidence.stream().mapToLong(each -> each.leastFor(nominal)).reduce(0, Math::max);
        return Math.min(guess, seen + poll / 4);
    }

    /** The move was still under way at this lag, which is at least the one that was expected. */
    void tooEarly(long nominal, long expected, long lag, long poll) {
        // One late move may be an accident, and two in a row are not.
        long sure = inTimeInARow > 0 || evidence.isEmpty()
                ? expected
                : Math.max(expected, Math.min(lag, evidence.getLast().lag()));
        guess = Math.max(guess, sure + poll / 8);
        inTimeInARow = 0;
        evidence.addLast(new Evidence(nominal, lag));
        if (evidence.size() > KEPT) {
            evidence.removeFirst();
        }
    }

    /** The first query that could have found the move over has done so. It was sent at this lag. */
    void inTime(long expected, long lag, long poll) {
        // A long run of these means that the axis has become quicker.
        int doublings = Math.min(Math.max(0, ++inTimeInARow - STEPS_DOWN - 2), 10);
        guess = (lag < expected ? lag : guess) - ((poll / 8 / STEPS_DOWN) << doublings);
    }

    /** A setting may have changed, so what has been seen no longer counts. */
    void doubt() {
        evidence.clear();
    }
}
