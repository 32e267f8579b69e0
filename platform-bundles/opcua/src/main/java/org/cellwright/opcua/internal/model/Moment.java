package org.cellwright.opcua.internal.model;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** One look at some variables. Each source is asked once, so that values which belong together agree. */
public final class Moment {
    private final IdentityHashMap<Supplier<?>, Object> seen = new IdentityHashMap<>();
    private final List<CompletableFuture<?>> awaited = new ArrayList<>();

    @SuppressWarnings("unchecked") // Each value is stored under the supplier that gave it.
    public <T> T of(Supplier<T> source) {
        return (T) seen.computeIfAbsent(source, Supplier::get);
    }

    /** Notes that a second look would be better once this is done. */
    public void expect(CompletableFuture<?> reading) {
        if (!reading.isDone()) {
            awaited.add(reading);
        }
    }

    public Optional<CompletableFuture<Void>> expected() {
        return awaited.isEmpty()
                ? Optional.empty()
                : Optional.of(CompletableFuture.allOf(awaited.toArray(CompletableFuture<?>[]::new)));
    }
}
