package org.cellwright.journal.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.Subscription;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells of new records. Each listener has a thread of its own while it is being told, so none delays another. */
final class FeedListeners {
    private static final Logger LOG = LoggerFactory.getLogger(FeedListeners.class);

    private record Listener(Runnable callback, ExecutorService thread) {}

    private final List<Listener> listeners = new CopyOnWriteArrayList<>();

    Subscription add(Runnable callback) {
        // One call waits at most, and stands for all that come meanwhile.
        Listener listener = new Listener(
                callback,
                new ThreadPoolExecutor(
                        0,
                        1,
                        1,
                        TimeUnit.MINUTES,
                        new LinkedBlockingQueue<>(1),
                        work -> {
                            Thread thread = new Thread(work, "cellwright-journal-feed");
                            thread.setDaemon(true);
                            return thread;
                        },
                        new ThreadPoolExecutor.DiscardPolicy()));
        listeners.add(listener);
        return () -> {
            listeners.remove(listener);
            listener.thread().shutdown();
        };
    }

    void wake() {
        listeners.forEach(listener -> listener.thread().execute(() -> call(listener)));
    }

    void close() {
        listeners.forEach(listener -> listener.thread().shutdown());
        listeners.clear();
    }

    private void call(Listener listener) {
        try {
            if (listeners.contains(listener)) {
                listener.callback().run();
            }
        } catch (RuntimeException e) {
            LOG.warn("A listener to the journal failed", e);
        }
    }
}
