package org.cellwright.itests.endurance.inside;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Collectors;

/** Counts what a run has been through. From any thread. */
final class Tally {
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
