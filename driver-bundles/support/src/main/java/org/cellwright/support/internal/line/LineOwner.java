package org.cellwright.support.internal.line;

import java.time.Duration;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.cellwright.support.internal.whiteboard.Defect;
import org.cellwright.support.internal.whiteboard.Threads;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one thread that talks on a line. It runs urgent tasks first, the others in order, and timers when they are due. */
public final class LineOwner {
    private static final Logger LOG = LoggerFactory.getLogger(LineOwner.class);

    private final Queue<Runnable> urgent = new ConcurrentLinkedQueue<>();
    private final Deque<Runnable> queue = new ConcurrentLinkedDeque<>();
    private final Queue<Timer> timers = new PriorityQueue<>((a, b) -> Long.signum(a.due - b.due));
    private final Pulse pulse = new Pulse();
    private final String name;
    private volatile Thread thread;
    private volatile Attempts.@Nullable Frame frame;
    private boolean inUrgent;
    private boolean ending;
    private boolean ended;

    LineOwner(String line) {
        name = "cellwright-line " + line;
        thread = Threads.daemon(name, () -> work(() -> {}));
    }

    void start() {
        thread.start();
    }

    /**
     * Runs a task after the exchange on the wire, even in the middle of another task. From any thread. Stops come this
     * way, and so does the admission of work, so that a stop finds all that was asked for before it.
     *
     * @return false if the thread has ended
     */
    boolean urgently(Runnable task) {
        return accept(() -> urgent.add(task));
    }

    /** Runs a task in its turn. From any thread. */
    boolean later(Runnable task) {
        return accept(() -> queue.addLast(task));
    }

    /** Runs a task before all that wait their turn. */
    void next(Runnable task) {
        queue.addFirst(task);
    }

    private synchronized boolean accept(Runnable enqueue) {
        if (!ended) {
            enqueue.run();
            wake();
        }
        return !ended;
    }

    Timer at(long nanoTime, Runnable task) {
        Timer timer = new Timer(nanoTime, task);
        timers.add(timer);
        return timer;
    }

    /** Has the thread look again at what it waits for. From any thread. */
    void wake() {
        LockSupport.unpark(thread);
    }

    boolean hasUrgent() {
        return !inUrgent && !urgent.isEmpty();
    }

    void runUrgent() {
        checkOwnThread();
        while (hasUrgent()) {
            inUrgent = true;
            run(urgent.remove());
            inUrgent = false;
        }
    }

    /** Waits for a condition whose change is followed by {@link #wake}. Returns whether it holds. */
    boolean await(BooleanSupplier condition, long deadline) {
        excuse(deadline);
        try {
            return park(condition, deadline);
        } finally {
            excuse(System.nanoTime());
        }
    }

    /** Like {@link #await}, for what the link's reader brings. Returns false only if the line was silent that long. */
    boolean awaitInput(BooleanSupplier condition, Duration wait) {
        long deadline = System.nanoTime() + wait.toNanos();
        return await(condition, deadline) || await(condition, madeUp(deadline, wait));
    }

    /**
     * A deadline in place of one that has passed, as far ahead as that is behind. After a pause of the whole process,
     * this thread may run before the link's reader, and would take bytes that have long come for silence.
     */
    static long madeUp(long deadline, Duration atMost) {
        long now = System.nanoTime();
        return now + Math.min(now - deadline, atMost.toNanos());
    }

    private boolean park(BooleanSupplier condition, long deadline) {
        while (!condition.getAsBoolean()) {
            checkOwnThread();
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                return false;
            }
            // A driver or guard may have left the flag set, which would turn parking into spinning.
            Thread.interrupted();
            LockSupport.parkNanos(this, left);
        }
        return true;
    }

    /** Ends the thread once the tasks already given have run. From any thread. */
    void end() {
        later(() -> ending = true);
    }

    /** The thread may block until then without counting as stuck. */
    void excuse(long until) {
        checkOwnThread();
        pulse.excuse(until);
    }

    /** From any thread. */
    boolean isOwnThread() {
        return thread.equals(Thread.currentThread());
    }

    /** Unwinds a thread that has been replaced, should it ever go on, before it touches the line. */
    void checkOwnThread() {
        if (!isOwnThread()) {
            throw new IllegalStateException("only its own thread may use " + name);
        }
    }

    Attempts.@Nullable Frame frame() {
        return frame;
    }

    synchronized void setFrame(Attempts.@Nullable Frame innermost) {
        checkOwnThread();
        frame = innermost;
    }

    /** Takes one look from outside. A thread that is stuck in other people's code is left behind for a new one. */
    synchronized void lookAfter() {
        Attempts.Frame innermost = frame;
        if (ended || !pulse.hasStopped(innermost != null && innermost.device().isLeaving())) {
            return;
        }
        Thread stuck = thread;
        Defect where = Defect.at(stuck);
        frame = null;
        pulse.taskBegins();
        thread = Threads.daemon(
                name,
                () -> work(() -> {
                    inUrgent = false;
                    if (innermost == null) {
                        LOG.error("{} has been replaced", name, where);
                    } else {
                        Attempts.abandon(innermost, stuck, where);
                    }
                }));
        stuck.setName("cellwright-stuck " + name);
        stuck.interrupt();
        thread.start();
    }

    private void work(Runnable first) {
        try {
            run(first);
            serve();
        } catch (IllegalStateException replaced) {
            LOG.debug("A thread that was left behind has ended: {}", replaced.getMessage());
        }
    }

    private void serve() {
        while (!(ending && retire())) {
            runUrgent();
            for (Timer timer = timers.peek();
                    timer != null && timer.due - System.nanoTime() <= 0;
                    timer = timers.peek()) {
                queue.addLast(timers.remove());
            }
            Runnable task = queue.pollFirst();
            if (task != null) {
                run(task);
            } else {
                Timer first = timers.peek();
                await(this::hasTasks, first != null ? first.due : System.nanoTime() + TimeUnit.HOURS.toNanos(1));
            }
        }
    }

    private boolean hasTasks() {
        return !urgent.isEmpty() || !queue.isEmpty();
    }

    private synchronized boolean retire() {
        ended = !hasTasks();
        return ended;
    }

    private void run(Runnable task) {
        if (frame == null) {
            pulse.taskBegins();
        }
        try {
            task.run();
        } catch (RuntimeException | Error e) {
            checkOwnThread();
            LOG.error("Defect on {}", name, Defect.of(e));
        }
        checkOwnThread();
    }

    /** A task that is to run at a given time. */
    public final class Timer implements Runnable {
        private final long due;
        private final Runnable task;
        private boolean cancelled;

        private Timer(long due, Runnable task) {
            this.due = due;
            this.task = task;
        }

        public void cancel() {
            cancelled = true;
            timers.remove(this);
        }

        @Override
        public void run() {
            if (!cancelled) {
                task.run();
            }
        }
    }
}
