package org.cellwright.support.internal.axis;

import java.time.Duration;
import java.util.OptionalLong;
import org.cellwright.driver.Look;

/**
 * When to read moving axes next, and how closely. Before the predicted end it asks five times a second, since a move
 * can end early; it keeps the line free for the deciding query; from then on it asks back to back.
 *
 * @param at in {@link System#nanoTime()}
 */
record PollPlan(long at, Look look) {
    private static final long RELAXED = Duration.ofMillis(200).toNanos();
    private static final long UNPREDICTED = Duration.ofMillis(40).toNanos();
    private static final long LONG_OVERDUE = Duration.ofMillis(500).toNanos();

    /** Keeps a link with no latency, such as a simulator's, from being polled in a spin. */
    private static final long BREATH = Duration.ofMillis(2).toNanos();

    /**
     * @param lastPoll when the last poll began
     * @param lastProgress when the last poll that read positions began
     * @param pollTime how long such a poll takes
     * @param end the earliest predicted end; empty if a moving axis has no prediction
     */
    static PollPlan next(long now, long lastPoll, long lastProgress, long pollTime, OptionalLong end) {
        if (end.isEmpty()) {
            return new PollPlan(lastPoll + UNPREDICTED, now - lastProgress > RELAXED ? Look.PROGRESS : Look.END);
        }
        long predicted = end.getAsLong();
        if (predicted - now > 0) {
            long relaxed = lastPoll + RELAXED - now > 0 ? lastPoll + RELAXED : now;
            return predicted - (relaxed + pollTime) > 0
                    ? new PollPlan(relaxed, Look.PROGRESS)
                    : new PollPlan(predicted, Look.END);
        }
        boolean slow = now - predicted > LONG_OVERDUE;
        return new PollPlan(
                lastPoll + (slow ? UNPREDICTED : BREATH),
                slow && now - lastProgress > LONG_OVERDUE ? Look.PROGRESS : Look.END);
    }

    /** From one query to the next, when they follow back to back. */
    static long period(long roundTrip) {
        return Math.max(BREATH, roundTrip);
    }

    /** For a controller that announces the end itself, or motion that is not ours. */
    static PollPlan relaxed(long lastPoll) {
        return new PollPlan(lastPoll + RELAXED, Look.PROGRESS);
    }
}
