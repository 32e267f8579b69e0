package org.cellwright.laserbridge.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.motion.AxisStatus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoorTest extends BridgeFixture {
    /** A door that opens before the bridge has dealt with the connection is reported for both. */
    @BeforeEach
    void finishConnecting() {
        settle();
    }

    @Test
    void theDoorStopsTheAxisAndItsClosingResumes() {
        move(1000);
        x.set(4, true, true);
        door(false);
        assertThat(x.asked).containsExactly("10", "stop");
        door(true);
        arrive();
        assertThat(x.asked).containsExactly("10", "stop", "10");
        assertThat(frames()).containsExactly("1004003", "1004004", "1010000");
        assertThat(y.asked).isEmpty();
        assertThat(laser.frames(2)).containsExactly("2000003", "2000004");
    }

    @Test
    void nothingStartsBehindAnOpenDoorAndTheLastTargetIsKept() {
        door(false);
        move(100);
        move(200);
        assertThat(x.asked).isEmpty();
        door(true);
        assertThat(x.asked).containsExactly("2");
        assertThat(frames()).containsExactly("1000003", "1000003", "1000003", "1000004");
    }

    @Test
    void anInterruptedHomingIsMadeAgainBeforeTheTarget() {
        home();
        move(100);
        door(false);
        door(true);
        arrive();
        assertThat(x.asked).containsExactly("home", "stop", "home", "1");
    }

    @Test
    void aDoorThatClosesWhileTheAxisBrakesResumesAfterIt() {
        x.brakes = true;
        move(100);
        door(false);
        door(true);
        move(200);
        assertThat(x.asked).containsExactly("1", "stop");
        x.brakes = false;
        x.fail(Reason.STOPPED, 0.5);
        settle();
        assertThat(x.asked).containsExactly("1", "stop", "2");
    }

    @Test
    void anArrivalIsWithheldWhileTheDoorIsOpenEvenBeforeItsEventHasCome() {
        move(100);
        synchronized (x) {
            cell.door = FakeCell.reading(Optional.of(false));
            x.arrive();
        }
        assertThat(frames()).containsExactly("1001003");
        door(true);
        arrive();
        assertThat(frames()).containsExactly("1001003", "1001004", "1001000");
    }

    @Test
    void anOpeningThatIsAlreadyOverStillCounts() {
        move(100);
        laser.bridge.lineChanged("board", FakeCell.reading(Optional.of(false)));
        assertThat(frames()).containsExactly("1000003", "1000004");
        assertThat(x.asked).containsExactly("1", "stop", "1");
    }

    @Test
    void aLateEventDoesNotCloseAnOpenDoor() {
        door(false);
        move(100);
        laser.bridge.lineChanged("board", FakeCell.reading(Optional.of(true)));
        settle();
        assertThat(x.asked).isEmpty();
    }

    @Test
    void aDoorOfUnknownStateCountsAsOpen() {
        move(100);
        cell.door = FakeCell.reading(Optional.empty());
        until(() -> x.asked.contains("stop"));
        assertThat(frames()).containsExactly("1000003");
        assertThat(laser.message()).isEqualTo("the door counts as open: shut cannot be read; board is offline or busy");
    }

    @Test
    void soDoesOneThatIsNoLongerRead() {
        move(100);
        laser.nanos.addAndGet(Duration.ofSeconds(2).toNanos());
        until(() -> x.asked.contains("stop"));
        door(true);
        assertThat(x.asked).containsExactly("1", "stop", "1");
    }

    @Test
    void theBridgesOwnStopDiscardsNothing() {
        move(100);
        door(false);
        laser.bridge.stopRequested("x-box", x.caller);
        laser.bridge.stopRequested("y-box", Caller.named("olga"));
        door(true);
        assertThat(x.asked).containsExactly("1", "stop", "1");
    }

    @ParameterizedTest
    @CsvSource({
        "stop, olga has stopped x-box",
        "bridge, olga has stopped laser",
        "guard, INTERLOCK: the cell is stopped",
        "fault, EMERGENCY_STOP: x-box: pressed",
        "jog, x was moved while the door was open",
        "replace, x-box was reconfigured"
    })
    void aTargetThatWaitsForTheDoorIsDiscardedByAnythingElse(String event, String why) {
        move(100);
        door(false);
        FakeAxis successor = new FakeAxis("x");
        switch (event) {
            case "stop" -> laser.bridge.stopRequested("x-box", Caller.named("olga"));
            case "bridge" -> done(laser.bridge.device().as(Caller.named("olga")).stop());
            case "guard" ->
                laser.guards.add(operation -> {
                    throw new CellwrightException(Reason.INTERLOCK, "the cell is stopped");
                });
            case "fault" ->
                laser.bridge.statusChanged(
                        "x-box",
                        new DeviceStatus(
                                DeviceState.FAULT, Optional.of(Reason.EMERGENCY_STOP), "pressed", Instant.EPOCH));
            case "jog" -> laser.bridge.axisChanged("x", x.set(3, true, true));
            default -> cell.axes.set(0, successor);
        }
        until(() -> laser.message().contains("axis 1: the target 100 was discarded"));
        assertThat(laser.message()).contains(why);
        laser.guards.clear();
        door(true);
        assertThat(x.asked).containsExactly("1", "stop");
        assertThat(successor.asked).isEmpty();
        assertThat(frames()).noneMatch(frame -> frame.endsWith("0"));
    }

    @Test
    void aClockThatIsSetBackNeitherHidesAJogNorMakesOneOfTheBridgesOwnMove() {
        x.tick = Duration.ofHours(-1);
        move(100);
        AxisStatus own = x.status();
        door(false);
        laser.bridge.axisChanged("x", own);
        settle();
        assertThat(laser.message()).doesNotContain("discarded");
        laser.bridge.axisChanged("x", x.set(3, true, true));
        until(() -> laser.message().contains("x was moved while the door was open"));
    }

    @Test
    void anotherStopIsNotMistakenForTheDoors() {
        move(100);
        synchronized (x) {
            x.fail(Reason.STOPPED, 0.5);
            cell.door = FakeCell.reading(Optional.of(false));
        }
        door(false);
        door(true);
        assertThat(x.asked).containsExactly("1");
    }
}
