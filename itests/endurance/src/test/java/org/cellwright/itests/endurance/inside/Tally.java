package org.cellwright.itests.endurance.inside;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Counts what a run has been through. From any thread. */
final class Tally {
    private static final int LONGEST = 8;

    private final TreeMap<Long, String> longest = new TreeMap<>();
    private final AtomicLong operations = new AtomicLong();
    private final Map<String, LongAdder> counts = new ConcurrentSkipListMap<>();

    void operation(String kind) {
        operations.incrementAndGet();
        count("operation: " + kind);
    }

    long operations() {
        return operations.get();
    }

    void count(String what) {
        counts.computeIfAbsent(what, first -> new LongAdder()).increment();
    }

    /** Keeps the few longest waits, which show a timeout that is out of proportion. */
    synchronized void waited(long nanos, Supplier<String> what) {
        if (longest.size() < LONGEST || nanos > longest.firstKey()) {
            longest.put(nanos, what.get());
            if (longest.size() > LONGEST) {
                longest.pollFirstEntry();
            }
        }
    }

    synchronized String longestWaits() {
        return longest.descendingMap().entrySet().stream()
                .map(wait -> String.format(Locale.ROOT, "%7.1f s %s", wait.getKey() / 1e9, wait.getValue()))
                .collect(Collectors.joining("\n", "The longest waits:\n", ""));
    }

    boolean has(String what) {
        return counts.containsKey(what);
    }

    String table() {
        return counts.entrySet().stream()
                .map(count ->
                        String.format(Locale.ROOT, "%9d %s", count.getValue().sum(), count.getKey()))
                .collect(Collectors.joining("\n"));
    }
}
