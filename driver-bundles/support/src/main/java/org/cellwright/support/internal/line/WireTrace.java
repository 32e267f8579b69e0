package org.cellwright.support.internal.line;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.support.internal.whiteboard.Listeners;
import org.cellwright.support.internal.whiteboard.Whiteboard;

/** The most recent traffic of one device. Safe for any thread. */
public final class WireTrace {
    private static final int MOST_ENTRIES = 500;

    private final Whiteboard whiteboard;
    private final Listeners<Consumer<TraceEntry>> followers;
    private final Deque<TraceEntry> entries = new ArrayDeque<>();

    WireTrace(Whiteboard whiteboard) {
        this.whiteboard = whiteboard;
        this.followers = whiteboard.newListeners();
    }

    void record(TraceEntry.Direction event) {
        record(event, new byte[0]);
    }

    void record(TraceEntry.Direction direction, byte[] bytes) {
        TraceEntry entry = TraceEntry.of(whiteboard.now(), direction, bytes);
        synchronized (this) {
            if (entries.size() == MOST_ENTRIES) {
                entries.removeFirst();
            }
            entries.addLast(entry);
        }
        followers.tell(follower -> follower.accept(entry));
    }

    public synchronized List<TraceEntry> entries() {
        return List.copyOf(entries);
    }

    public Subscription follow(Consumer<TraceEntry> follower) {
        followers.add(follower);
        return () -> followers.remove(follower);
    }
}
