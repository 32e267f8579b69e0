package org.cellwright.cell.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.cellwright.cell.CellListener;
import org.cellwright.cell.CellStop;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The listeners. Each hears its events in order, and holds up neither a stop nor another listener. */
final class Audience {
    private static final Logger LOG = LoggerFactory.getLogger(Audience.class);

    private static final int BACKLOG = 10_000;

    private final Map<CellListener, Mailbox> mailboxes = new ConcurrentHashMap<>();
    private final Executor background;

    Audience(Executor background) {
        this.background = background;
    }

    void add(CellListener listener) {
        mailboxes.computeIfAbsent(listener, Mailbox::new);
    }

    void remove(CellListener listener) {
        mailboxes.remove(listener);
    }

    void tell(CellStop stop) {
        mailboxes.values().forEach(mailbox -> mailbox.post(stop));
    }

    /** When its listener is far behind, it loses the oldest stop. */
    private final class Mailbox {
        private final CellListener listener;
        private final Deque<CellStop> stops = new ArrayDeque<>();
        private boolean delivering;

        Mailbox(CellListener listener) {
            this.listener = listener;
        }

        synchronized void post(CellStop stop) {
            if (stops.size() == BACKLOG) {
                stops.removeFirst();
            }
            stops.addLast(stop);
            if (!delivering) {
                delivering = true;
                // An executor that has been shut down fails this future, and not the stop.
                var unused = CompletableFuture.completedFuture(null).thenRunAsync(this::deliver, background);
            }
        }

        private synchronized @Nullable CellStop take() {
            delivering = !stops.isEmpty();
            return stops.pollFirst();
        }

        private void deliver() {
            for (CellStop stop = take(); stop != null; stop = take()) {
                try {
                    listener.cellStopped(stop);
                } catch (RuntimeException | Error e) {
                    LOG.warn("Listener {} threw", listener.getClass(), e);
                }
            }
        }
    }
}
