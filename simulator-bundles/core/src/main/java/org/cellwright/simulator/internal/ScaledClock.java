package org.cellwright.simulator.internal;

import java.time.Duration;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.TimeSource;

/** One simulator's timers. Only the earliest is known to the time source, so an idle simulator is never woken. */
final class ScaledClock implements SimClock {
    private record Timer(long due, long order, Runnable task) {}

    private static final long NEVER = -1;

    private final TimeSource time;
    private final int speedup;
    private final Consumer<RuntimeException> onDefect;
    private final long origin;
    private final PriorityQueue<Timer> timers =
            new PriorityQueue<>(Comparator.comparingLong(Timer::due).thenComparingLong(Timer::order));
    private Subscription alarm = () -> {};
    private long alarmAt = NEVER;
    private long now;
    private long made;
    private boolean entered;
    private boolean stopped;

    ScaledClock(TimeSource time, int speedup, Consumer<RuntimeException> onDefect) {
        this.time = time;
        this.speedup = speedup;
        this.onDefect = onDefect;
        origin = time.nanos();
        now = origin;
    }

    @Override
    public Duration now() {
        return call(() -> {
            // In two parts, because fast months do not fit into a long of nanoseconds.
            long real = now - origin;
            return Duration.ofSeconds(real / 1_000_000_000 * speedup, real % 1_000_000_000 * speedup);
        });
    }

    @Override
    public Subscription after(Duration delay, Runnable task) {
        return afterReal(real(delay), task);
    }

    @Override
    public Subscription afterReal(Duration delay, Runnable task) {
        return call(() -> {
            Timer timer = new Timer(now + Math.max(0, delay.toNanos()), made++, task);
            timers.add(timer);
            return () -> run(() -> timers.remove(timer));
        });
    }

    @Override
    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    @Override
    public synchronized <T> T call(Supplier<T> work) {
        if (entered) {
            return work.get();
        }
        entered = true;
        try {
            long present = time.nanos();
            catchUp(present);
            T result = work.get();
            catchUp(present);
            return result;
        } finally {
            entered = false;
            setAlarm();
        }
    }

    /** The real time that a simulated span takes. */
    Duration real(Duration simulated) {
        return Duration.ofNanos((simulated.toNanos() + speedup - 1) / speedup);
    }

    void stop() {
        run(() -> stopped = true);
    }

    private void catchUp(long present) {
        if (stopped) {
            timers.clear();
        }
        while (!timers.isEmpty() && timers.element().due() <= present) {
            Timer timer = timers.remove();
            now = timer.due();
            try {
                timer.task().run();
            } catch (RuntimeException e) {
                onDefect.accept(e);
            }
        }
        now = present;
    }

    private void setAlarm() {
        long due = timers.isEmpty() ? NEVER : timers.element().due();
        if (due != alarmAt) {
            alarm.close();
            alarmAt = due;
            alarm = due == NEVER ? () -> {} : time.at(due, () -> run(() -> alarmAt = NEVER));
        }
    }
}
