package org.cellwright.web.internal.live;

import io.prometheus.metrics.model.snapshots.ClassicHistogramBuckets;
import io.prometheus.metrics.model.snapshots.CounterSnapshot;
import io.prometheus.metrics.model.snapshots.HistogramSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.Unit;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.RecordFeed;

/** The parts that have ended since the web started. A person's decision is no new part. */
final class PartCounts {
    private static final List<Double> BOUNDS =
            List.of(0.5, 1.0, 2.0, 3.0, 5.0, 10.0, 20.0, 30.0, 60.0, 120.0, 300.0, Double.POSITIVE_INFINITY);

    private final Map<String, Long> outcomes = new TreeMap<>(Map.of("marked", 0L, "failed", 0L, "unknown", 0L));
    private final Map<String, Long> errors = new TreeMap<>();
    private final long[] cycles = new long[BOUNDS.size()];
    private Duration cycleSum = Duration.ZERO;

    synchronized void add(RecordFeed.Entry record) {
        if (record.kind() == RecordFeed.Kind.OPENED || record.kind() == RecordFeed.Kind.RESOLVED) {
            return;
        }
        Part part = record.part();
        outcomes.merge(part.outcome().word(), 1L, Long::sum);
        part.error().ifPresent(error -> errors.merge(reasonOf(error), 1L, Long::sum));
        part.duration().filter(time -> part.outcome() == Outcome.MARKED).ifPresent(time -> {
            cycles[
                    (int) BOUNDS.stream()
                            .filter(bound -> bound < time.toMillis() / 1000.0)
                            .count()]++;
            cycleSum = cycleSum.plus(time);
        });
    }

    synchronized List<MetricSnapshot> snapshots() {
        return List.of(
                counter("cellwright_parts", "Parts, by how they ended", "outcome", outcomes),
                counter("cellwright_part_errors", "Parts whose steps failed", "reason", errors),
                HistogramSnapshot.builder()
                        .name("cellwright_cycle_seconds")
                        .unit(Unit.SECONDS)
                        .help("The time of a marked part's steps")
                        .dataPoint(HistogramSnapshot.HistogramDataPointSnapshot.builder()
                                .classicHistogramBuckets(ClassicHistogramBuckets.of(
                                        BOUNDS.stream()
                                                .mapToDouble(bound -> bound)
                                                .toArray(),
                                        cycles.clone()))
                                .sum(cycleSum.toMillis() / 1000.0)
                                .build())
                        .build());
    }

    static MetricSnapshot counter(String name, String help, String label, Map<String, ? extends Number> values) {
        CounterSnapshot.Builder counter = CounterSnapshot.builder().name(name).help(help);
        values.forEach((key, value) -> counter.dataPoint(CounterSnapshot.CounterDataPointSnapshot.builder()
                .labels(Labels.of(label, key))
                .value(value.doubleValue())
                .build()));
        return counter.build();
    }

    private static String reasonOf(String error) {
        return Stream.of(Reason.values())
                .map(Reason::name)
                .filter(reason -> error.startsWith(reason + ":"))
                .findFirst()
                .orElse("OTHER");
    }
}
