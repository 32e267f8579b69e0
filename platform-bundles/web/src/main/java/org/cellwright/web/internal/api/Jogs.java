package org.cellwright.web.internal.api;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.web.internal.Threads;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Jogs that go on only while their client says so. Requests may overtake each other, so an id works once. */
public final class Jogs implements AutoCloseable {
    static final Duration LEASE = Duration.ofMillis(750);

    private static final Logger LOG = LoggerFactory.getLogger(Jogs.class);
    private static final int MOST_REMEMBERED = 10_000;
    private static final int STOP_TRIES = 3;
    private static final long LOOK_MILLIS = 25;

    private record Held(MotionAxis axis, CompletableFuture<?> jog, long renewed) {}

    private final LongSupplier nanoTime;
    private final ScheduledExecutorService timer = Threads.timer("jog");
    private final Map<String, Held> held = new HashMap<>();
    private final Set<String> used = new LinkedHashSet<>();
    private boolean watching;

    public Jogs(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    synchronized CompletableFuture<?> start(String id, MotionAxis axis, double velocity) {
        if (!use(id) || timer.isShutdown()) {
            throw over();
        }
        CompletableFuture<?> jog = axis.jog(velocity);
        held.put(id, new Held(axis, jog, nanoTime.getAsLong()));
        if (!watching) {
            watch();
        }
        return jog;
    }

    synchronized void renew(String id) {
        Held jog = held.get(id);
        if (jog == null || hasRunOut(jog)) {
            throw over();
        }
        held.put(id, new Held(jog.axis(), jog.jog(), nanoTime.getAsLong()));
    }

    synchronized void release(String id) {
        use(id);
        Held jog = held.remove(id);
        // One that has ended by itself must not stop what the axis does now.
        if (jog != null && !jog.jog().isDone()) {
            stop(jog, STOP_TRIES);
        }
    }

    @Override
    public synchronized void close() {
        List.copyOf(held.keySet()).forEach(this::release);
        timer.shutdownNow();
    }

    private synchronized void watch() {
        Map.copyOf(held).forEach((id, jog) -> {
            if (hasRunOut(jog)) {
                release(id);
            }
        });
        watching = !held.isEmpty();
        if (watching) {
            var unused = timer.schedule(this::watch, LOOK_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Nobody is there to try again. It never throws, which would end the watch over all jogs. */
    private static void stop(Held jog, int tries) {
        var unused = CompletableFuture.completedFuture(jog.axis())
                .thenCompose(MotionAxis::stop)
                .exceptionally(thrown -> {
                    if (tries > 1 && !jog.jog().isDone()) {
                        stop(jog, tries - 1);
                    } else {
                        LOG.warn(
                                "The jog of {} could not be stopped: {}",
                                jog.axis().name(),
                                CellwrightException.from(thrown).describe());
                    }
                    return null;
                });
    }

    private boolean hasRunOut(Held jog) {
        return jog.jog().isDone() || nanoTime.getAsLong() - jog.renewed() > LEASE.toNanos();
    }

    private boolean use(String id) {
        if (used.size() >= MOST_REMEMBERED) {
            used.remove(used.iterator().next());
        }
        return used.add(id);
    }

    private static CellwrightException over() {
        return new CellwrightException(Reason.STOPPED, "This jog is over; start another under a new id");
    }
}
