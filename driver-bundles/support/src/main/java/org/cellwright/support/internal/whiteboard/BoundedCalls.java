package org.cellwright.support.internal.whiteboard;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Durations;
import org.jspecify.annotations.Nullable;

/**
 * Calls a driver's code that must answer at once, on behalf of a thread that serves other devices too. While one call
 * is stuck the next fail at once, so that neither waits nor threads pile up. From any thread.
 */
public final class BoundedCalls {
    private static final int MOST_TIMEOUTS_IN_A_ROW = 3;

    private final Whiteboard whiteboard;
    private final Runnable onLateReturn;
    private final AtomicInteger timeouts = new AtomicInteger();
    private final AtomicReference<@Nullable String> stuck = new AtomicReference<>();

    /** @param onLateReturn called when it is worth trying again */
    public BoundedCalls(Whiteboard whiteboard, Runnable onLateReturn) {
        this.whiteboard = whiteboard;
        this.onLateReturn = onLateReturn;
    }

    /** Whatever goes wrong is a {@link CellwrightException}. */
    public <T> T call(Supplier<T> code) {
        String earlier = stuck.get();
        if (earlier != null) {
            throw new CellwrightException(Reason.INTERNAL, earlier);
        }
        AtomicReference<Thread> runner = new AtomicReference<>(Thread.currentThread());
        CompletableFuture<T> answer = whiteboard.inBackground(() -> {
            runner.set(Thread.currentThread());
            return contained(code);
        });
        Duration patience = whiteboard.patience().answer();
        try {
            T value = answer.copy()
                    .orTimeout(patience.toNanos(), TimeUnit.NANOSECONDS)
                    .join();
            timeouts.set(0);
            return value;
        } catch (CompletionException e) {
            if (!(e.getCause() instanceof TimeoutException)) {
                throw CellwrightException.from(e);
            }
            Defect where = Defect.at(requireNonNull(runner.get()));
            String why = "the driver has not returned from " + where.place() + " within " + Durations.format(patience);
            stuck.set(why);
            if (timeouts.incrementAndGet() < MOST_TIMEOUTS_IN_A_ROW) {
                Futures.then(answer, late -> {
                    stuck.set(null);
                    onLateReturn.run();
                });
            }
            throw new CellwrightException(Reason.INTERNAL, why, false, where);
        }
    }

    private static <T> T contained(Supplier<T> code) {
        try {
            return code.get();
        } catch (CellwrightException refusal) {
            throw refusal;
        } catch (Throwable thrown) {
            throw Defect.ofDriver(thrown);
        }
    }
}
