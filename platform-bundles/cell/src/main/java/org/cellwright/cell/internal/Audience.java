package org.cellwright.cell.internal;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.cellwright.cell.CellListener;
import org.cellwright.cell.CellStop;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The listeners. Each hears its events in order, and holds up neither a stop nor another listener. */
final class Audience {
    private static final Logger LOG = LoggerFactory.getLogger(Audience.class);

    private final Map<CellListener, CompletableFuture<Void>> queues = new ConcurrentHashMap<>();
    private final Executor background;

    Audience(Executor background) {
        this.background = background;
    }

    void add(CellListener listener) {
        queues.putIfAbsent(listener, CompletableFuture.completedFuture(null));
    }

    void remove(CellListener listener) {
        queues.keySet().remove(listener);
    }

    void tell(CellStop stop) {
        queues.replaceAll((listener, queue) -> queue.thenRunAsync(() -> listener.cellStopped(stop), background)
                .exceptionally(thrown -> {
                    LOG.warn("Listener {} threw", listener.getClass(), thrown);
                    return null;
                }));
    }
}
