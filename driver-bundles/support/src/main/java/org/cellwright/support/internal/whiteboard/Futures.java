package org.cellwright.support.internal.whiteboard;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Joins futures the way our failures need. */
public final class Futures {
    private static final Logger LOG = LoggerFactory.getLogger(Futures.class);

    private Futures() {}

    /** Calls back when the future ends, with its failure if it has one. */
    public static void then(CompletableFuture<?> future, Consumer<Optional<CellwrightException>> callback) {
        var unused = future.whenComplete((value, thrown) -> {
            try {
                callback.accept(Optional.ofNullable(thrown).map(CellwrightException::from));
            } catch (RuntimeException e) {
                LOG.error("Defect in a completion", e);
            }
        });
    }

    /** A task with no result, for a method that wants a supplier. */
    public static Supplier<Boolean> returningTrue(Runnable task) {
        return () -> {
            task.run();
            return true;
        };
    }

    public static CompletableFuture<Void> withoutValue(CompletableFuture<?> future) {
        return future.thenAccept(value -> {});
    }

    /** Ends the result when all have ended. It fails with the first failure, which may have acted if any did. */
    public static void whenAll(List<? extends CompletableFuture<?>> futures, CompletableFuture<Void> result) {
        List<CellwrightException> failures = new CopyOnWriteArrayList<>();
        AtomicInteger open = new AtomicInteger(futures.size());
        if (futures.isEmpty()) {
            result.complete(null);
        }
        for (CompletableFuture<?> future : futures) {
            then(future, failure -> {
                failure.ifPresent(failures::add);
                if (open.decrementAndGet() > 0) {
                    return;
                }
                if (failures.isEmpty()) {
                    result.complete(null);
                } else {
                    boolean acted = failures.size() < futures.size()
                            || failures.stream().anyMatch(CellwrightException::mayHaveActed);
                    result.completeExceptionally(failures.get(0).withMayHaveActed(acted));
                }
            });
        }
    }
}
