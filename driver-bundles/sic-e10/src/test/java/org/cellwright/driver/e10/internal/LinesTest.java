package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.io.LineStatus;
import org.junit.jupiter.api.Test;

class LinesTest extends Marker {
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
    void aWaitTrustsNoOlderReading() {
        connect();
        controller.setInput(3, true);
        done(lines.await("present", true, Duration.ZERO));
        controller.setInput(3, false);

        assertThat(failure(lines.await("present", true, Duration.ofMillis(50))).describe())
                .isEqualTo("TIMEOUT: present did not go on within 50 ms");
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
    void aPulseEndsOnTimeOrWithAStop() {
        connect();
        List<Optional<Boolean>> values = new CopyOnWriteArrayList<>();
        rig.whiteboard().lines().add((owner, line) -> values.add(line.value()));
        done(lines.pulse("clamp", Duration.ofMillis(20)));
        until(() -> values.equals(List.of(Optional.of(true), Optional.of(false))));

        CompletableFuture<Void> longer = lines.pulse("clamp", Duration.ofMinutes(1));
        until(() -> values.size() == 3);
        done(device.stop());

        assertThat(controller.output(1)).isFalse();
        assertThat(failure(longer).reason()).isEqualTo(Reason.STOPPED);
    }

    @Test
    void anUnconfirmedWriteLeavesTheOutputUnknown() {
        connect();
        done(lines.write(Map.of("clamp", true)));
        simulation.link().replyTo("Z").drop();

        assertThat(failure(lines.write(Map.of("clamp", false))).mayHaveActed()).isTrue();
        assertThat(lines.line("clamp").value()).isEmpty();
    }

    @Test
    void aGuardRefusesOutputsAndMarks() {
        connect();
        rig.whiteboard().addGuard(operation -> {
            throw new CellwrightException(Reason.INTERLOCK, "the door is open");
        });

        assertThat(failure(lines.write(Map.of("clamp", true))).describe())
                .isEqualTo("INTERLOCK: clamp: the door is open");
        assertThat(failure(head.mark(PLATE).finished()).reason()).isEqualTo(Reason.INTERLOCK);
        assertThat(failure(head.home()).reason()).isEqualTo(Reason.INTERLOCK);
        assertThat(controller.output(1)).isFalse();
        assertThat(controller.starts()).isZero();
    }
}
