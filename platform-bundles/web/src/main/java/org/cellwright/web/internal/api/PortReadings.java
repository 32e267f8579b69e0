package org.cellwright.web.internal.api;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.io.IoPort;

/** An idle controller's inputs are seldom read, so watchers ask. A busy one is asked once for all of them. */
public final class PortReadings {
    private record Reading(CompletableFuture<?> over, CompletableFuture<?> overOrLate) {}

    private final Map<String, Reading> byDevice = new HashMap<>();

    /** Never fails. It completes after a second at the latest, when the lines keep their last known values. */
    public synchronized CompletableFuture<?> refresh(IoPort port) {
        byDevice.values().removeIf(reading -> reading.over().isDone());
        return byDevice.computeIfAbsent(port.device(), device -> {
                    CompletableFuture<Boolean> over = port.read().handle((lines, failure) -> true);
                    return new Reading(over, over.copy().completeOnTimeout(false, 1, TimeUnit.SECONDS));
                })
                .overOrLate();
    }
}
