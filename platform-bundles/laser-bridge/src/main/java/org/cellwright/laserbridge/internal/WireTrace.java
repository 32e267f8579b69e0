package org.cellwright.laserbridge.internal;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.TraceEntry;

/** The latest traffic with the laser, and those who follow it. Any thread may call it. */
final class WireTrace {
    private static final int KEPT = 2000;

    private final String name;
    private final Deque<TraceEntry> entries = new ArrayDeque<>();
    private final Map<Lane, Consumer<TraceEntry>> followers = new HashMap<>();

    WireTrace(String name) {
        this.name = name;
    }

    synchronized void add(TraceEntry.Direction direction, byte[] bytes) {
        TraceEntry entry = TraceEntry.of(Instant.now(), direction, bytes);
        if (entries.size() == KEPT) {
            entries.remove();
        }
        entries.add(entry);
        followers.forEach((lane, follower) -> lane.execute(() -> follower.accept(entry)));
    }

    synchronized List<TraceEntry> entries() {
        return List.copyOf(entries);
    }

    synchronized Subscription follow(Consumer<TraceEntry> follower) {
        Lane lane = new Lane(name + "-trace");
        followers.put(lane, follower);
        return () -> forget(lane);
    }

    private synchronized void forget(Lane lane) {
        followers.remove(lane);
        lane.close();
    }
}
