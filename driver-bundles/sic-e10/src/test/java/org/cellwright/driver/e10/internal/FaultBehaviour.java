package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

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

/** What it does, in every protocol and framing, when things go wrong. */
abstract class FaultBehaviour extends MarkingBehaviour {
    /** Bytes by which the start is known on the link. */
    abstract String start();

    /** The answer to a variable that was set. */
    String variableTaken() {
        return "SETVAR OK\r\n";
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
    void aLostConfirmationOfTheStartIsNeverASuccess() {
        connect();
        simulation.link().replyTo(start()).drop();

        assertThat(failsAndMayHaveMarked(head.mark(PLATE))).hasMessageContaining("sent but not confirmed");
        assertThat(controller.isInCycle()).isFalse();
        assertThat(marked()).containsExactly("000123");
    }

    @Test
    void aLostReplyToTheLayoutDoublesNoLine() {
        connect();
        simulation.link().replyTo("CE").drop();

        done(head.mark(text("ONCE")).finished());

        assertThat(marked()).containsExactly("ONCE");
        assertThat(simulation.link().pending()).isZero();
    }

    @Test
    void aForgedRejectionOfTheStartIsNotBelieved() {
        connect();
        simulation.link().replyTo(start()).replace(framed("\t"));

        failsAndMayHaveMarked(head.mark(PLATE));

        assertThat(marked()).containsExactly("000123");
    }

    @Test
    void silenceWithAFileLoadedMayBeACycleFromThePanel() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        simulation.link().replyTo("000123").drop();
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
        settle();

        simulation.link().unplug();
        until(device, DeviceState.OFFLINE);
        simulation.link().plugIn();
        until(device, DeviceState.FAULT);

        controller.powerCycle();
        until(device, DeviceState.ONLINE);
    }

    @Test
    void aPauseIsHeardEvenIfTheConfirmationOfTheStartWasLost() {
        connect();
        simulation.link().replyTo(start()).drop();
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

        simulation.link().inject(framed("\5"));

        failsAndMayHaveMarked(mark);
    }

    @Test
    void aLeftoverEndCompletesNothing() {
        connect();
        controller.holdAt(CyclePoint.MID_MARK);
        simulation.link().inject(framed("\4", "\5"));
        until(() -> alarms.get() == 1);
        Mark mark = head.mark(PLATE);
        done(mark.started());
        until(controller::isHeld);

        simulation.link().inject(framed("\5", "\r"));
        until(() -> buttonPresses.get() == 1);
        assertThat(mark.phase()).isEqualTo(MarkPhase.STARTED);

        controller.release();
        done(mark.finished());
    }

    @Test
    void aCycleThatEndsWhileAMarkIsBeingLoadedWithholdsTheStart() {
        connect();
        simulation.link().replyTo("000123").replace(framed(variableTaken(), "\4", "\5"));

        CellwrightException failure = failure(head.mark(PLATE).finished());

        assertThat(failure).hasMessageContaining("panel");
        assertThat(failure.mayHaveActed()).isTrue();
        assertThat(controller.starts()).isZero();
    }

    @Test
    void aRestartWhileAMarkIsBeingLoadedWithholdsTheStart() {
        connect();
        simulation.link().replyTo("000123").replace(framed(variableTaken(), "booting...\r\n"));

        assertThat(failure(head.mark(PLATE).finished()).mayHaveActed()).isFalse();
        assertThat(controller.starts()).isZero();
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

    @Test
    void aRejectionOfTheStartIsBelievedOfAControllerThatIsThenIdle() {
        connect();
        simulation.link().loseRequest(start());
        Mark mark = head.mark(PLATE);
        until(() -> simulation.link().pending() == 0);
        simulation.link().inject(framed("\b"));

        CellwrightException failure = failure(mark.finished());

        assertThat(failure).hasMessageContaining("wrong checksum");
        assertThat(failure.mayHaveActed()).isFalse();
    }

    @Test
    void aStopBeforeTheStartWithholdsItAndTakesTheMarkAway() {
        connect();
        simulation.link().replyTo("000123").drop();
        Mark mark = head.mark(PLATE);
        until(() -> simulation.link().pending() == 0);

        CompletableFuture<Void> stop = head.stop();
        simulation.link().inject(framed(variableTaken()));
        done(stop);

        assertThat(failure(mark.finished()).reason()).isEqualTo(Reason.STOPPED);
        assertThat(failure(mark.finished()).mayHaveActed()).isFalse();
        until(() -> controller.loadedFile().orElseThrow().lines().isEmpty());
        assertThat(controller.starts()).isZero();
    }
}
