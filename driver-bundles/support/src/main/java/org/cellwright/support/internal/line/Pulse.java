package org.cellwright.support.internal.line;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The signs of life of a line's thread. They are judged by counting looks, not time, so that a suspended machine or a
 * long garbage collection is not taken for a hang.
 */
final class Pulse {
    /** How many looks without a sign make a hang. */
    static final int LOOKS = 15;

    private final AtomicLong tasks = new AtomicLong();
    private final AtomicLong beats = new AtomicLong();
    private volatile long excusedUntil = System.nanoTime();
    private long seenTasks;
    private long seenBeats;
    private int quietLooks;
    private int looksAtOneTask;

    void taskBegins() {
        tasks.incrementAndGet();
        beat();
    }

    void beat() {
        excuse(System.nanoTime());
    }

    /** The thread waits for something with a bound of its own. */
    void excuse(long until) {
        excusedUntil = until;
        beats.incrementAndGet();
    }

    /**
     * Takes one look, from the watching thread.
     *
     * @param mustEnd whether the task is a leaving device's, so that even a lively one cannot go on for ever
     */
    boolean hasStopped(boolean mustEnd) {
        long task = tasks.get();
        long beat = beats.get();
        quietLooks = beat == seenBeats && System.nanoTime() - excusedUntil > 0 ? quietLooks + 1 : 0;
        looksAtOneTask = mustEnd && task == seenTasks ? looksAtOneTask + 1 : 0;
        seenTasks = task;
        seenBeats = beat;
        return quietLooks >= LOOKS || looksAtOneTask >= 3 * LOOKS;
    }
}
