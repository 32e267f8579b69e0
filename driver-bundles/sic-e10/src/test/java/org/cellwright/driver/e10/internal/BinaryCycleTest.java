package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.Point;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.simulator.e10.internal.CyclePoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cycle beside the lines, which only the binary protocol has. */
class BinaryCycleTest extends Bench {
    @Test
    void aGarbledConfirmationKeepsTheLineSilentUntilTheCycleEnds() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        simulation.link().replyTo("g\0\1").garble();
        Mark mark = head.mark(PLATE);
        until(controller::isHeld);
        CompletableFuture<Void> unclamp = lines.write(Map.of("clamp", false));
        assertThat(failure(lines.await("present", true, Duration.ofMillis(100))).reason())
                .isEqualTo(Reason.TIMEOUT);
        assertThat(unclamp).isNotDone();

        controller.release();

        failsAndMayHaveMarked(mark);
        done(unclamp);
    }

    @Test
    void theDataOfADamagedFrameIsNoLastDot() {
        connect();
        simulation.link().replyTo("Y").replace(new byte[] {(byte) 0x82, 'Y', 0, 1, Control.EOT, Control.ETX});

        done(lines.read());

        assertThat(alarms).hasValue(0);
    }

    @Test
    void aStopNamesAPulseThatAPausedMarkKeepsOn() {
        connect();
        CompletableFuture<Void> pulse = lines.pulse("clamp", Duration.ofMinutes(1));
        until(() -> controller.output(1));
        Mark mark = head.mark(PAUSING);
        until(() -> mark.phase() == MarkPhase.PAUSED);

        assertThat(failure(device.stop()).mayHaveActed()).isTrue();

        done(head.resume());
        assertThat(failure(pulse).reason()).isEqualTo(Reason.STOPPED);
        assertThat(controller.output(1)).isFalse();
    }

    @Test
    void aRestartInMidMarkFailsItAndMakesTheOutputsUnknown() {
        connect();
        done(lines.write(Map.of("clamp", true)));
        controller.powerCycleAt(CyclePoint.MID_MARK);

        assertThat(failsAndMayHaveMarked(head.mark(PLATE))).hasMessageContaining("restarted");

        until(device, DeviceState.ONLINE);
        assertThat(lines.line("clamp").value()).isEmpty();
    }

    @Test
    void aPauseWaitsForItsResumeAndRefusesOtherWork() {
        connect();
        Mark mark = head.mark(PAUSING);
        until(() -> mark.phase() == MarkPhase.PAUSED);

        assertThat(failure(lines.write(Map.of("clamp", false))).reason()).isEqualTo(Reason.BUSY);
        assertThat(marked()).isEmpty();
        done(head.resume());

        done(mark.finished());
        assertThat(marked()).containsExactly("AFTER");
        assertThat(failure(head.resume())).hasMessageContaining("no mark is paused");
    }

    @Test
    void theLineIsSilentDuringACycleAndOutputsWaitForItsEnd() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        try (Subscription unused = lines.watch()) {
            Mark mark = head.mark(PLATE);
            done(mark.started());

            CompletableFuture<Void> write = lines.write(Map.of("clamp", true));
            assertThat(failure(head.mark(PLATE).finished()).reason()).isEqualTo(Reason.BUSY);
            assertThat(failure(lines.await("present", true, Duration.ofMillis(100)))
                            .reason())
                    .isEqualTo(Reason.TIMEOUT);
            assertThat(controller.output(1)).isFalse();

            until(controller::isHeld);
            controller.release();
            done(write);
            assertThat(mark.finished()).isCompleted();
        }
    }

    @Test
    void aStopInMidMarkSaysThatTheMarkRunsOn() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        Mark mark = head.mark(PLATE);
        until(controller::isHeld);
        CompletableFuture<Void> write = lines.write(Map.of("clamp", true));

        assertThat(failure(device.stop())).hasMessageContaining("no abort command");
        assertThat(failure(write).reason()).isEqualTo(Reason.STOPPED);

        controller.release();
        done(mark.finished());
        assertThat(controller.output(1)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"short, off, on", "long, off, on", "short, on, on", "long, on, on", "short, on, off", "long, off, off"})
    void marksAStoredFileWhateverFormTheRepliesHave(String prefix, String replyChecksum, String checksum) {
        connectTo(PORT + "&prefix=" + prefix + "&replyChecksum=" + replyChecksum, "checksum = " + checksum);

        done(head.mark(PLATE).finished());

        assertThat(marked()).containsExactly("000123");
        assertThat(controller.starts()).isOne();
        until(() -> phases.size() == 4);
        assertThat(phases)
                .containsExactly(MarkPhase.PREPARING, MarkPhase.STARTED, MarkPhase.LAST_DOT, MarkPhase.BACK_HOME);
        assertThat(alarms).hasValue(0);
    }

    @Test
    void aLongLayoutDoesNotOverflowTheBuffer() {
        connectTo("sim:?speedup=1000&drain=2", "pace = 1500");
        List<LayoutItem> items = Collections.nCopies(20, LayoutItem.Text.of("X".repeat(40), Point.of(1, 1), 3));

        done(head.mark(MarkRequest.layout(items)).finished());

        assertThat(marked()).hasSize(20);
    }

    @Test
    void homesTheHeadAndKnowsItsMachine() {
        connect();
        done(head.home());
        assertThat(device.identity()).containsEntry("window", "160 x 100 mm");
    }

    @Test
    void aDryRunLeavesNoMark() {
        connect();
        done(head.mark(PLATE.asDryRun()).finished());
        assertThat(controller.marks()).allMatch(mark -> mark.dryRun());
    }
}
