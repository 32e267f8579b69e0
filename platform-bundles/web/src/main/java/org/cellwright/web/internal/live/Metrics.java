package org.cellwright.web.internal.live;

import io.prometheus.metrics.config.EscapingScheme;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.model.snapshots.GaugeSnapshot;
import io.prometheus.metrics.model.snapshots.Labels;
import io.prometheus.metrics.model.snapshots.MetricSnapshot;
import io.prometheus.metrics.model.snapshots.MetricSnapshots;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatistics;
import org.cellwright.web.internal.http.Reply;
import org.eclipse.jetty.http.HttpStatus;

/** What Prometheus scrapes. */
final class Metrics {
    private Metrics() {}

    static Reply scrape(List<Device> devices, PartCounts parts) {
        Map<String, Device> byName = new TreeMap<>();
        devices.forEach(device -> byName.putIfAbsent(device.name(), device));
        List<MetricSnapshot> all = new ArrayList<>(parts.snapshots());
        all.add(online(byName));
        all.add(counter(
                byName,
                "cellwright_reconnects",
                "Links that were lost and found again",
                DeviceStatistics::reconnections));
        all.add(counter(
                byName,
                "cellwright_line_errors",
                "Replies that were late or made no sense",
                DeviceStatistics::lineErrors));
        all.add(counter(
                byName, "cellwright_line_round_trips", "Questions that were answered", DeviceStatistics::roundTrips));
        all.add(counter(
                byName,
                "cellwright_line_round_trip_seconds",
                "The time that answered questions took",
                line -> line.roundTripTime().toNanos() / 1e9));
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        try {
            PrometheusTextFormatWriter.create()
                    .write(text, new MetricSnapshots(all), EscapingScheme.UNDERSCORE_ESCAPING);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Reply.of(HttpStatus.OK_200, PrometheusTextFormatWriter.CONTENT_TYPE, text.toByteArray());
    }

    private static MetricSnapshot online(Map<String, Device> devices) {
        GaugeSnapshot.Builder gauge =
                GaugeSnapshot.builder().name("cellwright_device_online").help("1 while a device is ONLINE");
        devices.forEach((name, device) -> gauge.dataPoint(GaugeSnapshot.GaugeDataPointSnapshot.builder()
                .labels(Labels.of("device", name))
                .value(device.status().state() == DeviceState.ONLINE ? 1 : 0)
                .build()));
        return gauge.build();
    }

    private static MetricSnapshot counter(
            Map<String, Device> devices, String name, String help, Function<DeviceStatistics, Number> value) {
        Map<String, Number> values = new TreeMap<>();
        devices.forEach((key, device) -> values.put(key, value.apply(device.statistics())));
        return PartCounts.counter(name, help, "device", values);
    }
}
