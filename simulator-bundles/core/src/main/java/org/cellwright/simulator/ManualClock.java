package org.cellwright.simulator;

import java.time.Duration;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.cellwright.api.Subscription;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Time that passes only when a test says so. */
@ProviderType
public final class ManualClock implements TimeSource {
    private record Alarm(long due, long order, Runnable task) {}

    private final PriorityQueue<Alarm> alarms =
            new PriorityQueue<>(Comparator.comparingLong(Alarm::due).thenComparingLong(Alarm::order));
    private long now;
    private long made;

    @Override
    public synchronized long nanos() {
        return now;
    }

    @Override
    public synchronized Subscription at(long nanos, Runnable task) {
        Alarm alarm = new Alarm(nanos, made++, task);
        alarms.add(alarm);
        return () -> cancel(alarm);
    }

    /** Lets time pass, and runs on this thread what falls due. */
    public void advance(Duration span) {
        long end = nanos() + span.toNanos();
        for (Alarm alarm = next(end); alarm != null; alarm = next(end)) {
            alarm.task().run();
        }
    }

    /** Whether nothing waits for time to pass. */
    public synchronized boolean idle() {
        return alarms.isEmpty();
    }

    private synchronized void cancel(Alarm alarm) {
        alarms.remove(alarm);
    }

    private synchronized @Nullable Alarm next(long end) {
        Alarm first = alarms.peek();
        if (first == null || first.due() > end) {
            now = Math.max(now, end);
            return null;
        }
        now = Math.max(now, first.due());
        return alarms.poll();
    }
}
