package org.cellwright.simulator.internal;

import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.TimeSource;

/** Monotonic time, with one thread for all simulators that exists only while a timer is set. */
final class RealTime implements TimeSource {
    private final long origin = System.nanoTime();
    private final ScheduledThreadPoolExecutor timers = new ScheduledThreadPoolExecutor(
            1, task -> Threads.daemon("clock", task), new ThreadPoolExecutor.DiscardPolicy());

    RealTime() {
        timers.setRemoveOnCancelPolicy(true);
        timers.setKeepAliveTime(5, TimeUnit.SECONDS);
        timers.allowCoreThreadTimeOut(true);
    }

    @Override
    public long nanos() {
        return System.nanoTime() - origin;
    }

    @Override
    public Subscription at(long nanos, Runnable task) {
        Future<?> timer = timers.schedule(task, nanos - nanos(), TimeUnit.NANOSECONDS);
        return () -> timer.cancel(false);
    }

    void stop() {
        timers.shutdownNow();
    }
}
