package org.cellwright.itests.speed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** Measured spans. They are added in nanoseconds and given in milliseconds. */
final class Times {
    private final List<Long> spans = new ArrayList<>();

    void add(long nanos) {
        spans.add(nanos);
    }

    void addAll(Times others) {
        spans.addAll(others.spans);
    }

    int count() {
        return spans.size();
    }

    double median() {
        return percentile(50);
    }

    double percentile(int percent) {
        assertThat(spans).isNotEmpty();
        long[] sorted = spans.stream().mapToLong(Long::longValue).sorted().toArray();
        return (double) sorted[(sorted.length * percent + 99) / 100 - 1] / 1e6;
    }
}
