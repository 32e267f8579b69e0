package org.cellwright.access.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** Counts failures by key, and makes each beyond the free ones wait twice as long as the one before. */
final class Throttle {
    private static final Duration LONGEST = Duration.ofMinutes(1);
    private static final Duration MEMORY = Duration.ofMinutes(15);
    private static final int MOST_KEYS = 10_000;

    private record Failures(int count, long latest) {}

    private final int free;
    private final LongSupplier nanoTime;
    private final Map<String, Failures> failures = new LinkedHashMap<>();

    Throttle(int free, LongSupplier nanoTime) {
        this.free = free;
        this.nanoTime = nanoTime;
    }

    /** How long this key must still wait; zero if it may try. */
    synchronized Duration waitFor(String key) {
        Failures known = failures.get(key);
        if (known == null || known.count() <= free) {
            return Duration.ZERO;
        }
        Duration pause =
                Duration.ofSeconds(Math.min(LONGEST.toSeconds(), 1L << Math.min(30, known.count() - free - 1)));
        Duration left = pause.minus(age(known));
        return left.isNegative() ? Duration.ZERO : left;
    }

    synchronized void failed(String key) {
        Failures known = failures.remove(key);
        int before = known == null || age(known).compareTo(MEMORY) > 0 ? 0 : known.count();
        failures.put(key, new Failures(before + 1, nanoTime.getAsLong()));
        if (failures.size() > MOST_KEYS) {
            failures.remove(failures.keySet().iterator().next());
        }
    }

    synchronized void forget(String key) {
        failures.remove(key);
    }

    private Duration age(Failures known) {
        return Duration.ofNanos(nanoTime.getAsLong() - known.latest());
    }
}
