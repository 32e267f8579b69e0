package org.cellwright.driver.gcode4.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.Backup;
import org.junit.jupiter.api.Test;

class ExtrasTest extends Bench {

    @Test
    void aWriteOfSomeOutputsIsRefusedUntilAllAreKnown() {
        connect();
        assertThat(io().line("left.out2").value()).isEmpty();

        CellwrightException refusal = failure(io().write(Map.of("left.out1", true)));

        assertThat(refusal).hasMessageContaining("outputs = 0x0000");
        assertThat(refusal.mayHaveActed()).isFalse();
        assertThat(orders()).isEmpty();
        done(io().write(IntStream.rangeClosed(1, 16)
                .boxed()
                .collect(Collectors.toMap(n -> "left.out" + n, n -> n == 16))));
        done(io().write(Map.of("left.out1", true)));
        assertThat(line.outputs(1)).isEqualTo(0x8001);
    }

    @Test
    void aConfiguredPatternStandsInOnlyForOutputsThatAreUnknown() {
        simulate("speedup=50&swapPorts=on");
        line.setInput(1, 2, true);
        connect("outputs = 0x0100", "swapPorts = on");
        assertThat(orders()).isEmpty();
        done(io().write(Map.of("left.out1", true)));
        until(() -> io().line("left.out9").value().equals(Optional.of(true)));
        simulation.link().replyTo(hex("04 01 03")).drop();

        assertThat(failure(io().write(Map.of("left.out2", true))).mayHaveActed())
                .isTrue();
        assertThat(io().line("left.out2").value()).isEmpty();
        done(io().write(Map.of("left.out3", true)));

        assertThat(line.outputs(1)).isEqualTo(0x0105);
        assertThat(io().line("left.in2").value()).contains(true);
    }

    @Test
    void aBackupCarriesTheDelay() {
        connect();
        done(device.set("delay", 0x0506));
        Backup backup = done(device.backup());
        line.powerCycle();

        assertThat(done(device.restore(backup, false))).containsExactly("delay");
        assertThat(line.delay(1)).isEqualTo(Duration.ofMillis(0x0506));
    }
}
