package org.cellwright.itests.speed;

import com.sun.jna.Platform;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.cellwright.api.Subscription;

/** The one thread on which all simulated controllers live, so that a thousand of them need no more than one core. */
final class Rack implements AutoCloseable {
    private static final long LONGEST_WAIT = Duration.ofMillis(20).toNanos();
    private static final int MOST_EVENTS = 64;
    private static final int ADD = 1;
    /** The ints of an epoll event, which is packed on x86 alone. Its last two are ours. */
    private static final int EVENT = Platform.isIntel() ? 3 : 4;

    private static final class Timer {
        final long due;
        final Runnable task;
        boolean cancelled;

        Timer(long due, Runnable task) {
            this.due = due;
            this.task = task;
        }
    }

    private final int epoll = Linux.epoll_create1(0x80000);
    private final Queue<Timer> timers = new PriorityQueue<>(Comparator.comparingLong(timer -> timer.due));
    private final Queue<Runnable> errands = new ConcurrentLinkedQueue<>();
    private final List<Plug> plugs = new ArrayList<>();
    private final Thread thread = new Thread(this::serve, "rack");
    private volatile boolean closed;

    Rack() {
        thread.setDaemon(true);
        thread.start();
    }

    /** A controller on a new pseudo-terminal. */
    Plug plug(Model model) {
        return call(() -> {
            Plug plug = new Plug(this, model);
            int[] event = new int[EVENT];
            event[0] = Linux.READABLE;
            event[EVENT - 1] = plugs.size();
            Linux.epoll_ctl(epoll, ADD, plug.master(), event);
            plugs.add(plug);
            return plug;
        });
    }

    <T> T call(Supplier<T> errand) {
        return CompletableFuture.supplyAsync(errand, errands::add)
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
    }

    /** On the rack's thread. */
    Subscription at(long nanoTime, Runnable task) {
        Timer timer = new Timer(nanoTime, task);
        timers.add(timer);
        return () -> timer.cancelled = true;
    }

    Duration cpuTime() {
        return Duration.ofNanos(ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()));
    }

    private void serve() {
        int[] events = new int[MOST_EVENTS * EVENT];
        while (!closed) {
            long wait = timers.isEmpty() ? LONGEST_WAIT : timers.element().due - System.nanoTime();
            long[] timeout = {0, Math.max(0, Math.min(wait, LONGEST_WAIT))};
            int ready = Linux.epoll_pwait2(epoll, events, MOST_EVENTS, timeout, null);
            long now = System.nanoTime();
            while (!timers.isEmpty() && timers.element().due <= now) {
                Timer timer = timers.remove();
                if (!timer.cancelled) {
                    timer.task.run();
                }
            }
            for (int i = 1; i <= ready; i++) {
                plugs.get(events[i * EVENT - 1]).receive(now);
            }
            while (!errands.isEmpty()) {
                errands.remove().run();
            }
        }
    }

    @Override
    public void close() throws InterruptedException {
        closed = true;
        thread.join();
        plugs.forEach(Plug::close);
        Linux.close(epoll);
    }
}
