package org.cellwright.support.internal.line;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.support.internal.whiteboard.Defect;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs one device's tasks on its line's thread, so that whatever its driver does, each piece of work gets an end. */
final class Attempts {
    private static final Logger LOG = LoggerFactory.getLogger(Attempts.class);

    /** A task on the thread's stack. A stop runs within another task, which may be another device's. */
    record Frame(
            Attempts device,
            Consumer<CellwrightException> onAbandoned,
            @Nullable Frame outer) {}

    private final Session session;
    private final DeviceWire wire;
    private final List<Consumer<CellwrightException>> abandoned = new ArrayList<>();
    private final AtomicReference<String> lastDefect = new AtomicReference<>("");
    private volatile @Nullable CellwrightException unusable;
    private volatile BooleanSupplier mayRestart = () -> false;
    private boolean givenUp;

    Attempts(Session session, DeviceWire wire) {
        this.session = session;
        this.wire = wire;
    }

    /** See {@link Session#attempt}. */
    void attempt(Work work, Runnable task, Consumer<CellwrightException> onFailure) {
        Consumer<CellwrightException> onAbandoned = cause -> {
            work.cancel(cause);
            onFailure.accept(cause);
        };
        CellwrightException failure = run(
                () -> {
                    work.checkNotCancelled();
                    wire.on(work, task);
                },
                onAbandoned);
        CellwrightException silence = wire.takeSilence();
        shield(() -> {
            if (silence != null) {
                session.lose(silence);
            } else if (failure != null && failure.reason() == Reason.LINK_LOST) {
                session.bus().checkLink();
                session.lose(failure.withMayHaveActed(false));
            }
        });
        if (failure != null) {
            shield(() -> onFailure.accept(work.judge(failure)));
        }
    }

    /** Runs a task that has nobody to fail to. If it throws, all the device's work fails, and it connects anew. */
    void shield(Runnable task) {
        CellwrightException failure = run(task, cause -> {});
        if (failure != null) {
            log(failure);
            run(() -> session.lose(failure), cause -> {});
        }
    }

    private @Nullable CellwrightException run(Runnable task, Consumer<CellwrightException> onAbandoned) {
        LineOwner owner = session.bus().owner();
        Frame outer = owner.frame();
        owner.setFrame(new Frame(this, onAbandoned, outer));
        CellwrightException failure = null;
        try {
            task.run();
        } catch (CellwrightException e) {
            failure = e;
        } catch (Throwable thrown) {
            failure = Defect.ofDriver(thrown);
        }
        owner.setFrame(outer);
        if (failure != null && failure.reason() == Reason.INTERNAL && failure.getCause() instanceof Defect) {
            session.bus().setOutOfStep(true);
            if (session.isConnected()) {
                log(failure);
            }
        }
        return failure;
    }

    /** From any thread. */
    void log(CellwrightException defect) {
        if (!defect.getMessage().equals(lastDefect.getAndSet(defect.getMessage()))) {
            LOG.error("{}: {}", session.name(), Words.visible(defect.getMessage()), defect.getCause());
        }
    }

    /** From any thread. */
    void checkDriverIsUsable() {
        CellwrightException why = unusable;
        if (why != null) {
            throw why;
        }
    }

    /** Whether it has been given up, and a new controller has a chance. From any thread. */
    boolean mayRestart() {
        return mayRestart.getAsBoolean();
    }

    /** From any thread. */
    boolean isLeaving() {
        return session.connection().isLeaving();
    }

    /** On the thread that has taken over from a stuck one: gives up each device that was on that one's stack. */
    static void abandon(Frame innermost, Thread stuck, Defect where) {
        Set<Attempts> devices = new LinkedHashSet<>();
        for (Frame frame = innermost; frame != null; frame = frame.outer()) {
            frame.device().abandoned.add(frame.onAbandoned());
            devices.add(frame.device());
        }
        CellwrightException cause = new CellwrightException(
                Reason.INTERNAL,
                "its line hung in " + where.place() + "; what was under way may go on. Update or restart that bundle",
                true,
                where);
        Runnable first = () -> {};
        for (Attempts device : devices) {
            // A pause, so that the cause can be read; and never a second thread for a driver that keeps the first.
            long due = System.nanoTime()
                    + device.session.whiteboard().patience().hang().toNanos();
            BooleanSupplier restart = device.equals(innermost.device())
                    ? () -> !stuck.isAlive() && System.nanoTime() - due > 0
                    : () -> true;
            Runnable giveUp = () -> device.giveUp(cause, restart);
            if (device.equals(innermost.device())) {
                first = giveUp;
            } else {
                // Queued, so that it is not lost if the first hangs again.
                device.session.bus().owner().next(giveUp);
            }
        }
        first.run();
    }

    /** The driver is still called to stop what moves, unless it has hung in that as well. */
    private void giveUp(CellwrightException cause, BooleanSupplier restart) {
        CellwrightException refusal = new CellwrightException(Reason.INTERNAL, cause.getMessage());
        if (givenUp) {
            unusable = refusal;
        }
        givenUp = true;
        session.bus().setOutOfStep(true);
        shield(() -> session.connection().abandon(cause));
        unusable = refusal;
        while (!abandoned.isEmpty()) {
            Consumer<CellwrightException> waiting = abandoned.remove(0);
            shield(() -> waiting.accept(cause));
        }
        shield(session.connection()::freeLine);
        mayRestart = restart;
    }
}
