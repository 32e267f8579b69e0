package org.cellwright.laserbridge.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.cellwright.api.device.TraceEntry;
import org.junit.jupiter.api.Test;

class WireTraceTest {
    @Test
    void onlyTheLatestTrafficIsKept() {
        WireTrace trace = new WireTrace("bridge");
        IntStream.rangeClosed(1, 2500)
                .forEach(i ->
                        trace.add(TraceEntry.Direction.SENT, Integer.toString(i).getBytes(StandardCharsets.US_ASCII)));
        assertThat(trace.entries())
                .map(entry -> new String(entry.bytes(), StandardCharsets.US_ASCII))
                .hasSize(2000)
                .startsWith("501")
                .endsWith("2500");
    }
}
