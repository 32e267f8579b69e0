package org.cellwright.support.internal.whiteboard;

import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.io.LineListener;
import org.cellwright.api.marking.MarkListener;
import org.cellwright.api.motion.AxisListener;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The registered listeners and guards, and the threads on which other people's code runs. */
public final class Whiteboard implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Whiteboard.class);

    private final Clock clock;
    private final Patience patience;
    private final Departures departures = new Departures(this);

    /** Never queues, so a callback that blocks holds up no other. After closing, the last futures still complete. */
    private final ExecutorService callbacks = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            10,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            task -> Threads.daemon("cellwright-callback", task),
            (task, closed) -> task.run());

    private final List<Guard> guards = new CopyOnWriteArrayList<>();
    private final Listeners<DeviceListener> devices = newListeners();
    private final Listeners<AxisListener> axes = newListeners();
    private final Listeners<LineListener> lines = newListeners();
    private final Listeners<MarkListener> marks = newListeners();

    public Whiteboard(Clock clock) {
        this(clock, Patience.USUAL);
    }

    public Whiteboard(Clock clock, Patience patience) {
        this.clock = clock;
        this.patience = patience;
    }

    public Patience patience() {
        return patience;
    }

    public Departures departures() {
        return departures;
    }

    public Instant now() {
        return clock.instant();
    }

    public Listeners<DeviceListener> devices() {
        return devices;
    }

    public Listeners<AxisListener> axes() {
        return axes;
    }

    public Listeners<LineListener> lines() {
        return lines;
    }

    public Listeners<MarkListener> marks() {
        return marks;
    }

    public <L> Listeners<L> newListeners() {
        return new Listeners<>(callbacks);
    }

    /** To be called before the stop is handed to the line, so that no work of a guard's can slip in behind it. */
    public void stopRequested(String device, Caller caller) {
        for (Guard guard : guards) {
            try {
                guard.stopping(device, caller);
            } catch (RuntimeException | Error e) {
                LOG.warn("Guard {} threw at a stop", guard.getClass().getName(), Defect.of(e));
            }
        }
        devices.tell(listener -> listener.stopRequested(device, caller));
    }

    public void addGuard(Guard guard) {
        guards.add(guard);
    }

    public void removeGuard(Guard guard) {
        guards.remove(guard);
    }

    /** Asks every guard. A broken guard refuses: it may have been about to. */
    public void permit(Operation operation) {
        for (Guard guard : guards) {
            try {
                guard.check(operation);
            } catch (CellwrightException veto) {
                // Drivers use LINK_LOST to drop their own link, which a guard that cannot read its input must not do.
                Reason reason = veto.reason() == Reason.LINK_LOST ? Reason.INTERLOCK : veto.reason();
                throw new CellwrightException(reason, veto.getMessage());
            } catch (RuntimeException | Error e) {
                throw new CellwrightException(
                        Reason.INTERLOCK,
                        "guard " + guard.getClass().getName() + " failed with " + e,
                        false,
                        Defect.of(e));
            }
        }
    }

    /** A future for a caller: its dependents run off the line's thread, and completing it changes nothing here. */
    public <T> CompletableFuture<T> handOver(CompletableFuture<T> ours) {
        return ours.isDone() ? ours.copy() : ours.whenCompleteAsync((value, failure) -> {}, callbacks);
    }

    /** Runs slow work of our own off the caller's thread. */
    public <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, callbacks);
    }

    /** As {@link #handOver}, for work that may be refused on the spot: a caller sees no exception but in its future. */
    public <T> CompletableFuture<T> promise(Supplier<CompletableFuture<T>> work) {
        try {
            return handOver(work.get());
        } catch (CellwrightException refusal) {
            return CompletableFuture.failedFuture(refusal);
        } catch (RuntimeException | Error e) {
            return CompletableFuture.failedFuture(Defect.ofDriver(e));
        }
    }

    @Override
    public void close() {
        callbacks.shutdown();
    }
}
