package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.simulator.e10.internal.CyclePoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkFaultTest extends Marker {
    private CellwrightException failsAndMayHaveMarked(Mark mark) {
        CellwrightException failure = failure(mark.finished());
        assertThat(failure.mayHaveActed()).isTrue();
        assertThat(controller.starts()).isOne();
        return failure;
    }

    @ParameterizedTest
    @ValueSource(ints = {0x040405, 0x0D0A50, 0x050402, 0x151515})
    void errorBytesThatLookLikeControlBytesCompleteNothing(int bits) {
        connect();
        controller.failAt(CyclePoint.MID_MARK, bits);
        Mark mark = head.mark(PLATE);

        assertThat(failsAndMayHaveMarked(mark)).hasMessageContaining(String.format("%06X", bits));
        assertThat(mark.lastDot()).isCompletedExceptionally();
        assertThat(alarms).hasValue(0);
        assertThat(buttonPresses).hasValue(0);
    }

    @Test
    void anErrorStaysUntilItIsReset() {
        connect();
        controller.failAt(CyclePoint.START, 0x000100);

        assertThat(failsAndMayHaveMarked(head.mark(PLATE)).reason()).isEqualTo(Reason.EMERGENCY_STOP);
        assertThat(device.status().state()).isEqualTo(DeviceState.FAULT);
        assertThat(failure(head.mark(PLATE).finished()).mayHaveActed()).isFalse();
        done(lines.write(Map.of("clamp", false)));

        done(head.reset());
        assertThat(device.status().state()).isEqualTo(DeviceState.ONLINE);
        done(head.mark(PLATE).finished());
        assertThat(marked()).containsExactly("000123");
    }

    @Test
    void anErrorAfterTheLastDotLeavesTheMarkWhole() {
        connect();
        controller.failAt(CyclePoint.AFTER_LAST_DOT, 0x008800);
        Mark mark = head.mark(PLATE);

        assertThat(failsAndMayHaveMarked(mark)).hasMessageContainingAll("origin sensor", "third axis");
        assertThat(mark.lastDot()).isCompleted();
    }

    @Test
    void anEndThatIsNeverReportedIsATimeoutAndNoSecondStart() {
        connect("markTimeout = 700ms");
        controller.loseEnd();

        assertThat(failsAndMayHaveMarked(head.mark(PLATE)).reason()).isEqualTo(Reason.TIMEOUT);
        assertThat(marked()).containsExactly("000123");
    }

    @Test
    void aLostConfirmationOfTheStartIsNeverASuccess() {
        connect();
        simulation.link().replyTo(START).drop();

        assertThat(failsAndMayHaveMarked(head.mark(PLATE))).hasMessageContaining("sent but not confirmed");
        assertThat(controller.isInCycle()).isFalse();
        assertThat(marked()).containsExactly("000123");
    }

    @Test
    void aGarbledConfirmationKeepsTheLineSilentUntilTheCycleEnds() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        simulation.link().replyTo(START).garble();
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
    void aStartThatNeverArrivedIsNotSentAgain() {
        connect("markTimeout = 200ms");
        simulation.link().loseRequest(START);

        assertThat(failure(head.mark(PLATE).finished()).mayHaveActed()).isTrue();
        assertThat(controller.starts()).isZero();
    }

    @Test
    void aLostReplyToTheLayoutDoublesNoLine() {
        connect();
        simulation.link().replyTo("ONCE").drop();

        done(head.mark(text("ONCE")).finished());

        assertThat(marked()).containsExactly("ONCE");
    }

    @Test
    void aForgedRejectionOfTheStartIsNotBelieved() {
        connect();
        simulation.link().replyTo(START).replace(new byte[] {Control.HT});

        failsAndMayHaveMarked(head.mark(PLATE));

        assertThat(marked()).containsExactly("000123");
    }

    @Test
    void silenceWithAFileLoadedMayBeACycleFromThePanel() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        simulation.link().replyTo("SETVAR").drop();
        Mark mark = head.mark(PLATE);
        until(() -> simulation.link().pending() == 0);

        controller.pressStart();

        assertThat(failure(mark.finished()).mayHaveActed()).isTrue();
        assertThat(controller.starts()).isZero();
    }

    @Test
    void anErrorOutlastsAReconnectionButNotARestart() {
        connect();
        controller.failAt(CyclePoint.MID_MARK, 0x000400);
        failsAndMayHaveMarked(head.mark(PLATE));
        done(lines.read());

        simulation.link().unplug();
        until(device, DeviceState.OFFLINE);
        simulation.link().plugIn();
        until(device, DeviceState.FAULT);

        controller.restart();
        until(device, DeviceState.ONLINE);
    }

    @Test
    void theDataOfADamagedFrameIsNoLastDot() {
        connect();
        simulation.link().replyTo("Y").replace(new byte[] {(byte) 0x82, 'Y', 0, 1, Control.EOT, Control.ETX});

        done(lines.read());

        assertThat(alarms).hasValue(0);
    }

    @Test
    void aPauseIsHeardEvenIfTheConfirmationOfTheStartWasLost() {
        connect();
        simulation.link().replyTo(START).drop();
        Mark mark = head.mark(PAUSING);
        until(() -> mark.phase() == MarkPhase.PAUSED);

        done(head.resume());

        failsAndMayHaveMarked(mark);
    }

    @Test
    void aHeadThatGoesHomeFromAPauseWithNoLastDotFailsTheMark() {
        connect();
        controller.loseEnd();
        Mark mark = head.mark(PAUSING);
        until(() -> mark.phase() == MarkPhase.PAUSED);
        controller.pressStart();
        until(() -> !controller.isInCycle());

        simulation.link().inject(new byte[] {Control.ENQ});

        failsAndMayHaveMarked(mark);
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
    void aLeftoverEndCompletesNothing() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        simulation.link().inject(new byte[] {Control.EOT, Control.ENQ});
        until(() -> alarms.get() == 1);
        Mark mark = head.mark(PLATE);
        done(mark.started());
        until(controller::isHeld);

        simulation.link().inject(new byte[] {Control.ENQ, Control.CR});
        until(() -> buttonPresses.get() == 1);
        assertThat(mark.phase()).isEqualTo(MarkPhase.STARTED);

        controller.release();
        done(mark.finished());
    }

    @Test
    void aCycleThatEndsWhileAMarkIsBeingLoadedWithholdsTheStart() {
        connect();
        simulation.link().replyTo("SETVAR").replace("SETVAR OK\r\n\u0004\u0005".getBytes(StandardCharsets.US_ASCII));

        CellwrightException failure = failure(head.mark(PLATE).finished());

        assertThat(failure).hasMessageContaining("panel");
        assertThat(failure.mayHaveActed()).isTrue();
        assertThat(controller.starts()).isZero();
    }

    @Test
    void aRestartWhileAMarkIsBeingLoadedWithholdsTheStart() {
        connect();
        simulation.link().replyTo("SETVAR").replace("SETVAR OK\r\nbooting...\r\n".getBytes(StandardCharsets.US_ASCII));

        assertThat(failure(head.mark(PLATE).finished()).mayHaveActed()).isFalse();
        assertThat(controller.starts()).isZero();
    }

    @Test
    void aRestartInMidMarkFailsItAndMakesTheOutputsUnknown() {
        connect();
        done(lines.write(Map.of("clamp", true)));
        controller.restartAt(CyclePoint.MID_MARK);

        assertThat(failsAndMayHaveMarked(head.mark(PLATE))).hasMessageContaining("restarted");

        until(device, DeviceState.ONLINE);
        assertThat(lines.line("clamp").value()).isEmpty();
    }

    @Test
    void aLinkLostInMidMarkFailsItAndTheMarkIsTakenAwayAfterwards() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        Mark mark = head.mark(PLATE);
        until(controller::isHeld);

        simulation.link().unplug();

        assertThat(failsAndMayHaveMarked(mark).reason()).isEqualTo(Reason.LINK_LOST);
        controller.release();
        until(() -> !controller.isInCycle());
        simulation.link().plugIn();
        until(() -> controller.loadedFile().orElseThrow().lines().isEmpty());
        assertThat(controller.starts()).isOne();
    }
}
