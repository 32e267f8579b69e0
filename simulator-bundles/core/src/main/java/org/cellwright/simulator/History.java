package org.cellwright.simulator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** The latest 5,000 entries of a record, so that a simulator can run for months. Not thread-safe. */
@ProviderType
public final class History<T> {
    private static final int KEPT = 5_000;

    private final Deque<T> entries = new ArrayDeque<>();
    private long count;

    public void add(T entry) {
        if (entries.size() == KEPT) {
            entries.removeFirst();
        }
        entries.addLast(entry);
        count++;
    }

    /** A copy, oldest first. */
    public List<T> list() {
        return List.copyOf(entries);
    }

    /** How many were ever added. */
    public long count() {
        return count;
    }
}
