package org.cellwright.shell.internal;

import java.util.Collection;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Something that a command has started.
 *
 * @param show called about ten times a second while waiting, and at the end
 * @param stop what Ctrl-C does
 */
public record Work<T>(CompletableFuture<T> end, Runnable show, Supplier<CompletableFuture<?>> stop) {
    private static final Logger LOG = LoggerFactory.getLogger(Work.class);
    /** Refusals come through the future, from another thread. */
    private static final int REFUSAL_TICKS = 2;

    /** Work that shows nothing and cannot be stopped. */
    public Work(CompletableFuture<T> end) {
        this(end, () -> {}, () -> CompletableFuture.completedFuture(null));
    }

    /**
     * Waits for the end. Ctrl-C stops the work, and the wait goes on for both the stop and the work's true result. A
     * second Ctrl-C gives up.
     */
    public T await(Call call) {
        while (!end.isDone() && call.tick(end) == 0) {
            show.run();
        }
        if (!end.isDone()) {
            CompletableFuture<?> stopped = stop.get();
            outlast(call, stopped);
            Optional<CellwrightException> refusal = failureOf(stopped);
            refusal.ifPresent(failure -> call.println(failure.describe()));
            outlast(call, end);
        }
        show.run();
        Optional<CellwrightException> failure = failureOf(end);
        if (failure.isPresent()) {
            throw failure.get();
        }
        return end.join();
    }

    /** Leaves the work running, unless it is refused at once. A later failure goes to the log. */
    public void detach(Call call) {
        for (int i = 0; i < REFUSAL_TICKS && !end.isDone(); i++) {
            call.tick(end);
        }
        if (end.isDone() || call.wasInterrupted()) {
            await(call);
            return;
        }
        var unused = end.whenComplete((result, thrown) -> failureOf(end)
                .ifPresent(failure ->
                        LOG.warn("What {} started with --no-wait has failed: {}", call.caller(), failure.describe())));
    }

    /** The failure of a future that has ended in one. */
    public static Optional<CellwrightException> failureOf(CompletableFuture<?> future) {
        if (future.isCancelled()) {
            return Optional.of(new CellwrightException(Reason.STOPPED, "The wait was interrupted"));
        }
        return future.isDone()
                ? future.handle((result, thrown) -> Optional.ofNullable(thrown).map(CellwrightException::from))
                        .join()
                : Optional.empty();
    }

    /** Completes, never with a failure, when all have ended. */
    public static CompletableFuture<Void> settled(Collection<? extends CompletableFuture<?>> futures) {
        return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new))
                .exceptionally(thrown -> null);
    }

    private void outlast(Call call, CompletableFuture<?> future) {
        while (!future.isDone()) {
            show.run();
            if (call.tick(future) > 1) {
                throw new CellwrightException(
                        Reason.STOPPED, "No longer waiting for the end; the device may still be working", true);
            }
        }
    }
}
