package org.cellwright.simulator.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.simulator.e10.internal.Host.OCR;
import static org.cellwright.simulator.e10.internal.Host.PLACE;
import static org.cellwright.simulator.e10.internal.Host.padded;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WiringTest {
    private final Host host = new Host("wiring=factory");

    private String outputs() {
        return IntStream.rangeClosed(1, 8)
                .mapToObj(number -> host.e10.output(number) ? "1" : "0")
                .collect(Collectors.joining());
    }

    @Test
    void atTheFactoryTheOutputsFollowTheCycleAndNotTheHost() {
        host.accepted('Z', "[01 01]");
        assertThat(outputs()).isEqualTo("00001001");
        host.layout(PLACE + "[05]");
        host.start();
        host.expect(9_000, "P");
        assertThat(outputs()).isEqualTo("10010001");
        host.exchange("p", "[04]");
        assertThat(outputs()).isEqualTo("11000001");
        host.expect(300, "[05]");
        host.e10.fail(0x41_0000);
        assertThat(outputs()).isEqualTo("00100100");
    }

    @Test
    void atTheFactoryTheInputsReplaceTheLoadedFileAtTheStart() {
        host.layout(PLACE + OCR + "MINE");
        host.e10.setInput(4, true);
        assertThat(host.mark().texts()).containsExactly("MINE");
        host.simulation.inject("assign-file", Map.of("number", "2", "file", "PLATE"));
        assertThat(host.mark().texts()).containsExactly("000000");
    }

    @Test
    void theAdvancedOptionRewiresTheTerminalsAtTheReload() {
        String terminals = "[03 00 00 00 00 00 04 01]" + "[00 05 00 00 00 00 00 00]";
        host.accepted('2', "z" + padded("[15 10 00 18 03 10]", 30) + padded(terminals + "[00 01 00]", 140));
        assertThat(outputs()).isEqualTo("00001001");
        host.accepted((char) 0x80, "");
        host.accepted('Z', "[01 01]");
        assertThat(outputs()).isEqualTo("11000000");
        host.layout(PLACE + "[05]");
        host.e10.setInput(2, true);
        host.expect(9_000, "");
        host.e10.setInput(8, true);
        host.expect(9_000, "P");
        host.e10.setInput(1, true);
        host.expect(1, "[04 05]");
        assertThat(host.e10.position()).isEqualTo(new Point(100, 100, 0));
        host.e10.setInput(7, true);
        assertThat(host.e10.position()).isEqualTo(Point.HOME);
    }

    @ParameterizedTest
    @CsvSource({"[15 10 7D],''", "[15 0F 00],''", "[15 10 00],[05]", "[18 03 00],[00 03]"})
    void aBadItemIsRefused(String table, String buffer) {
        host.asked('2', "z" + padded(table, 30) + padded(buffer, 140), "[09]");
        assertThat(host.e10.option('z')).isEmpty();
    }
}
