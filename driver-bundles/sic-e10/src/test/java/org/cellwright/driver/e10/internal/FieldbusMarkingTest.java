package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.HeadCapability;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.e10.internal.fieldbus.Telegrams;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldbusMarkingTest extends BinaryMarkingTest {
    @Override
    String simulatorOptions() {
        return "&fieldbus=on&prefix=long&replyChecksum=on";
    }

    @Override
    List<String> settings() {
        return List.of("fieldbus = on", "telegramGap = 1ms", "window = 160 x 100");
    }

    @Override
    byte[] framed(String... messages) {
        Bytes telegrams = new Bytes();
        Stream.of(messages)
                .forEach(message ->
                        telegrams.raw(Telegrams.of(super.framed(message)).get(0)));
        return telegrams.toArray();
    }

    @ParameterizedTest
    @CsvSource({"text", "v4"})
    void theOtherProtocolsTravelInTelegramsToo(String protocol) {
        connect("protocol = " + protocol);

        done(head.mark(PLATE).finished());
        done(head.mark(PLATE).finished());

        assertThat(marked()).containsExactly("000123", "000123");
        assertThat(failure(head.mark(MarkRequest.file("PLATE", Map.of("LOT", "1")))
                                .finished())
                        .reason())
                .isEqualTo(Reason.NOT_FOUND);
        assertThat(failure(head.mark(MarkRequest.file("NOPE", Map.of())).finished())
                        .reason())
                .isEqualTo(Reason.NOT_FOUND);
    }

    @Test
    void theSameCommandTwiceIsHeardTwice() {
        connect();

        for (boolean on : List.of(true, false, true)) {
            controller.setInput(3, on);
            done(lines.await("present", on, Duration.ZERO));
        }
        done(lines.write(Map.of("clamp", true, "marker.out2", true, "marker.out3", true)));

        assertThat(List.of(1, 2, 3)).allMatch(controller::output);
    }

    @Test
    void whatDoesNotFitIsRefusedBeforeAByteIsSent() {
        connect();

        assertThat(head.capabilities()).doesNotContain(HeadCapability.FILE_TRANSFER);
        assertThat(List.of(
                        failure(head.files()),
                        failure(head.upload("A", StoredFile.Kind.MARKING, new byte[] {1}, fraction -> {})),
                        failure(device.get("clock")),
                        failure(device.backup()),
                        failure(head.mark(MarkRequest.file("PLATE", Map.of("SN", "9".repeat(120))))
                                .finished())))
                .allMatch(refusal -> refusal.reason() == Reason.UNSUPPORTED && !refusal.mayHaveActed())
                .allMatch(refusal -> refusal.getMessage().contains("serial or TCP"));
        assertThat(binaryCommands()).containsExactly("Y");
    }
}
