package org.cellwright.opcua.internal.nodes;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** Background work that would undo a stop which has passed it: a cell's reset, or a job's resumption. */
final class Backlog {
    private record Entry(String subject, AtomicBoolean passed, CompletableFuture<Boolean> tookEffect) {
        void refuseIfPassed() {
            if (passed.get()) {
                throw new CellwrightException(
                        Reason.STOPPED, "A stop came while this call waited, so it was not carried out");
            }
        }
    }

    private final Set<Entry> entries = ConcurrentHashMap.newKeySet();
    private final Executor background;

    Backlog(Executor background) {
        this.background = background;
    }

    /** The work is given a check, which it must run just before it takes effect. */
    <T> CompletableFuture<T> run(String subject, Function<Runnable, T> work) {
        Entry entry = new Entry(subject, new AtomicBoolean(), new CompletableFuture<>());
        entries.add(entry);
        AtomicBoolean cleared = new AtomicBoolean();
        Runnable check = () -> {
            entry.refuseIfPassed();
            cleared.set(true);
        };
        return CompletableFuture.supplyAsync(() -> work.apply(check), background)
                .whenComplete((result, thrown) -> {
                    entries.remove(entry);
                    entry.tookEffect().complete(cleared.get());
                });
    }

    /** Stops at once, and again after any work on the subject that was already beyond its check. */
    CompletableFuture<?> stop(String subject, Supplier<CompletableFuture<?>> stop) {
        List<Entry> passed = entries.stream()
                .filter(entry -> entry.subject().equals(subject))
                .toList();
        passed.forEach(entry -> entry.passed().set(true));
        CompletableFuture<?> all = stop.get();
        for (Entry entry : passed) {
            CompletableFuture<?> again = entry.tookEffect()
                    .thenCompose(did -> did ? stop.get().thenApply(done -> true) : entry.tookEffect());
            all = CompletableFuture.allOf(all, again);
        }
        return all;
    }
}
