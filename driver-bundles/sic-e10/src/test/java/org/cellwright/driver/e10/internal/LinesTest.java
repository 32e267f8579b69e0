package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.api.io.LineStatus;
import org.junit.jupiter.api.Test;

class LinesTest extends Bench {
    @Test
    void outputsAreUnknownAndUntouchedUntilWritten() {
        connect("output.2.invert = on");
        assertThat(lines.line("clamp").value()).isEmpty();

        done(lines.write(Map.of("CLAMP", true, "marker.out2", false)));

        assertThat(List.of(controller.output(1), controller.output(2))).containsExactly(true, true);
        assertThat(lines.line("marker.out2").value()).contains(false);
    }

    @Test
    void oneWrongNameSetsNoOutput() {
        connect();

        assertThat(failure(lines.write(Map.of("clamp", true, "present", true)))).hasMessageContaining("is an input");
        assertThat(failure(lines.write(Map.of("clamb", true)))).hasMessageContaining("did you mean clamp?");
        assertThat(controller.output(1)).isFalse();
    }

    @Test
    void readsInputsWhoseByteLooksLikeAControlByte() {
        connectTo(PORT + "&replyChecksum=on");
        List.of(1, 3, 5).forEach(input -> controller.setInput(input, true));

        assertThat(done(lines.read()))
                .filteredOn(line -> line.value().orElse(false))
                .extracting(LineStatus::name)
                .containsExactly("marker.in1", "present", "marker.in5");
    }

    @Test
    void aWaitEndsWithItsInputAStopOrTheLink() {
        connect();
        CompletableFuture<Void> first = lines.await("present", true, Duration.ofMinutes(1));
        controller.setInput(3, true);
        done(first);

        CompletableFuture<Void> second = lines.await("present", false, Duration.ofMinutes(1));
        done(device.stop());
        assertThat(failure(second).reason()).isEqualTo(Reason.STOPPED);

        CompletableFuture<Void> third = lines.await("present", false, Duration.ofMinutes(1));
        simulation.link().unplug();
        assertThat(failure(third).reason()).isEqualTo(Reason.LINK_LOST);
        until(() -> lines.line("present").value().isEmpty());
    }

    @Test
    void anUnconfirmedWriteLeavesTheOutputUnknown() {
        connect();
        done(lines.write(Map.of("clamp", true)));
        simulation.link().replyTo("Z").drop();

        assertThat(failure(lines.write(Map.of("clamp", false))).mayHaveActed()).isTrue();
        assertThat(lines.line("clamp").value()).isEmpty();
    }
}
