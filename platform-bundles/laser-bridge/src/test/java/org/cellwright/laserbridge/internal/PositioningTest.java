package org.cellwright.laserbridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.until;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.LimitSwitch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PositioningTest extends BridgeFixture {
    @Test
    void arrivalIsReportedOnlyWhenTheMoveHasEnded() {
        move(1250);
        assertThat(x.asked).containsExactly("12.5");
        assertThat(x.caller.name()).isEqualTo("the laser bridge laser");
        assertThat(frames()).isEmpty();
        x.arrive();
        assertThat(frames()).containsExactly("1012500");
    }

    @Test
    void anAxisThatIsNotHomedHomesFirst() {
        x.set(3, false, false);
        move(100);
        arrive();
        assertThat(frames()).containsExactly("1000002");
        arrive();
        assertThat(x.asked).containsExactly("home", "1");
        assertThat(frames()).containsExactly("1000002", "1001000");
    }

    @Test
    void anAxisThatCannotHomeAndNeedNotJustMoves() {
        x.can.remove(AxisCapability.HOME);
        x.set(3, false, false);
        move(100);
        assertThat(x.asked).containsExactly("1");
    }

    @Test
    void aSwitchOnTheWayDoesNotEndHoming() {
        home();
        laser.bridge.axisChanged("x", x.set(-1, false, true, LimitSwitch.LOW));
        assertThat(frames()).isEmpty();
        arrive();
        assertThat(frames()).containsExactly("1000002", "1000000");
    }

    @Test
    void aHomingThatFailsOnItsSwitchDoesNotLookDone() {
        home();
        x.fail(Reason.LIMIT_SWITCH, -1, LimitSwitch.LOW);
        settle();
        laser.bridge.axisChanged("x", x.set(-1, false, false));
        settle();
        laser.bridge.axisChanged("x", x.set(-1, false, false, LimitSwitch.LOW));
        assertThat(frames()).isEmpty();
        assertThat(laser.message()).contains("axis 1: the home command was discarded (LIMIT_SWITCH");
    }

    @Test
    void aReferenceBelowZeroIsNotClampedIntoAnArrival() {
        home();
        x.arriveAt(-5);
        assertThat(frames()).isEmpty();
        arrive();
        assertThat(x.asked).containsExactly("home", "0");
        assertThat(frames()).containsExactly("1000000");
    }

    @Test
    void targetsWaitForHomingAndTheLastOneCounts() {
        home();
        move(100);
        move(200);
        assertThat(x.asked).containsExactly("home");
        arrive();
        arrive();
        assertThat(x.asked).containsExactly("home", "2");
        assertThat(frames()).containsExactly("1000002", "1002000");
    }

    @Test
    void aNewTargetReplacesTheOldAtOnceAndARepeatedOneDisturbsNothing() {
        move(100);
        move(200);
        move(200);
        assertThat(x.asked).containsExactly("1", "2");
        arrive();
        assertThat(frames()).containsExactly("1002000");
    }

    @Test
    void withoutRetargetTheNewTargetFollowsAndTheOldGetsNoArrival() {
        x.can.remove(AxisCapability.RETARGET);
        move(100);
        move(200);
        assertThat(x.asked).containsExactly("1");
        arrive();
        assertThat(frames()).isEmpty();
        arrive();
        assertThat(frames()).containsExactly("1002000");
    }

    @Test
    void aHomeCommandStopsAMove() {
        move(100);
        home();
        assertThat(x.asked).containsExactly("1", "stop", "home");
    }

    @Test
    void anArrivalThatIsOvertakenByANewTargetIsWithheld() {
        move(100);
        // Holding the axis keeps the bridge from finishing with the arrival until it has read the new target.
        synchronized (x) {
            x.arrive();
            laser.sim.move(1, 200);
            laser.cable.inject("inject", Map.of("bytes", "?"));
            until(() -> laser.message().contains("skipped"));
        }
        assertThat(frames()).isEmpty();
        arrive();
        assertThat(frames()).containsExactly("1002000");
    }

    @Test
    void aTargetOutOfRangeVoidsTheOldOneAndSaysWhy() {
        move(100);
        move(20_000);
        assertThat(x.asked).containsExactly("1", "stop");
        assertThat(frames()).isEmpty();
        assertThat(laser.message())
                .isEqualTo("axis 1: the target 20000 was discarded (OUT_OF_RANGE: outside -100 to 100)");
        move(300);
        assertThat(laser.message()).isEmpty();
    }

    @Test
    void aRefusedTargetDoesNotLeaveTheAxisRunningToTheOldOne() {
        move(100);
        x.refusal = new CellwrightException(Reason.INTERLOCK, "the clamp is open");
        move(200);
        assertThat(x.asked).containsExactly("1", "stop");
        assertThat(frames()).isEmpty();
        assertThat(laser.message()).contains("the clamp is open");
    }

    @ParameterizedTest
    @ValueSource(strings = {"STOPPED", "SUPERSEDED", "TIMEOUT", "LINK_LOST", "EMERGENCY_STOP"})
    void aFailedMoveDiscardsAlsoTheTargetThatWaitedForIt(Reason reason) {
        x.can.remove(AxisCapability.RETARGET);
        move(100);
        move(200);
        x.fail(reason, 2);
        assertThat(frames()).isEmpty();
        assertThat(x.asked).containsExactly("1");
        assertThat(laser.message()).contains("the target 200 was discarded (" + reason);
    }

    @Test
    void switchesAreNamedByTheDirectionOfTheCounts() {
        move(9000);
        laser.sim.move(2, 9000);
        settle();
        x.fail(Reason.LIMIT_SWITCH, 80, LimitSwitch.HIGH);
        y.fail(Reason.LIMIT_SWITCH, -80, LimitSwitch.LOW);
        laser.bridge.axisChanged("x", x.status());
        settle();
        laser.bridge.axisChanged("x", x.set(-2, true, false, LimitSwitch.LOW));
        laser.bridge.axisChanged("y", y.set(2, true, false, LimitSwitch.HIGH));
        assertThat(frames()).containsExactly("1080001", "1000002");
        assertThat(y.asked).containsExactly("-90");
        assertThat(laser.frames(2)).containsExactly("2080001", "2000002");
    }

    @Test
    void aSwitchInTheWayOfAnOldTargetDoesNotKeepTheAxisFromTheNew() {
        x.can.remove(AxisCapability.RETARGET);
        move(9000);
        move(100);
        x.fail(Reason.LIMIT_SWITCH, 80);
        settle();
        arrive();
        assertThat(frames()).containsExactly("1080001", "1001000");
    }

    @Test
    void axesAreLookedUpAtEachUse() {
        cell.axes.remove(x);
        move(100);
        until(() -> laser.message().contains("axis.1.target: there is no x"));
        FakeAxis successor = new FakeAxis("x");
        successor.arrivesAtOnce = true;
        cell.axes.add(successor);
        move(200);
        assertThat(frames()).containsExactly("1002000");
        until(() -> laser.message().isEmpty());
    }

    @Test
    void malformedFramesMoveNothing() {
        laser.cable.inject(
                "inject",
                Map.of(
                        "bytes",
                        "0x" + HexFormat.of().formatHex("21123456\r21x\r\0".getBytes(StandardCharsets.US_ASCII))));
        until(() -> laser.message().contains("skipped"));
        move(100);
        assertThat(x.asked).containsExactly("1");
    }

    @Test
    void aReferenceThatTurnsOutToBeLostIsWonBackOnceForEachTarget() {
        move(100);
        x.set(0, false, false);
        x.fail(Reason.NOT_HOMED, 0);
        settle();
        arrive();
        assertThat(x.asked).containsExactly("1", "home", "1");

        x.set(0, false, false);
        x.fail(Reason.NOT_HOMED, 0);

        assertThat(frames()).containsExactly("1000002");
        assertThat(x.asked).hasSize(3);
        assertThat(laser.message()).contains("the target 100 was discarded (NOT_HOMED");
    }
}
