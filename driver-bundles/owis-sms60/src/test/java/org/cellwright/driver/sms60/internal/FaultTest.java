package org.cellwright.driver.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.Move;
import org.cellwright.api.transport.Link;
import org.cellwright.simulator.Simulation;
import org.junit.jupiter.api.Test;

class FaultTest extends Bench {
    private void tellController(String... commands) throws IOException {
        try (Link link = simulation.connect()) {
            for (String command : commands) {
                link.write((command + "\r").getBytes(StandardCharsets.US_ASCII), Duration.ofSeconds(1));
                link.write("?ST\r".getBytes(StandardCharsets.US_ASCII), Duration.ofSeconds(1));
                assertThat(link.read(new byte[100], Duration.ofSeconds(10))).isPositive();
            }
        }
    }

    @Test
    void connectingAsksAndChangesNothing() {
        connect();

        assertThat(orders()).isEmpty();
        assertThat(device.identity().get("firmware")).startsWith("SMS 60");
        assertThat(x.status().homed()).isFalse();
    }

    @Test
    void aControllerFoundInTerminalModeAndInMidMoveIsLeftAlone() throws IOException {
        tellController("TERM=1", "VEL1=1", "SET1=500000", "GO1");

        connect();

        assertThat(x.status().moving()).isTrue();
        assertThat(orders("STP")).isEmpty();
        assertThat(failure(x.home()).reason()).isEqualTo(Reason.BUSY);
        done(x.stop());
        assertThat(done(x.home()).homed()).isTrue();
        assertThat(done(x.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void aControllerFoundInAReferenceRunCanBeStopped() throws IOException {
        tellController("LVEL2=1", "REF2=2");

        connect();
        assertThat(y.status().position()).isEmpty();
        done(device.stop());

        assertThat(controller.isMoving(2)).isFalse();
        assertThat(done(x.home()).homed()).isTrue();
    }

    @Test
    void noMoveStartsWhileAnAxisIsInVelocityMode() throws IOException {
        tellController("VGO2=1");
        connect("axis.1.requireHome = off");

        assertThat(failure(x.moveTo(1))).hasMessageContaining("velocity mode");
        done(y.stop());
        assertThat(done(x.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void aFailedReferenceRunSaysWhy() throws IOException {
        tellController("LS1=15");
        connect();

        assertThat(failure(x.home())).hasMessageContaining("no reference switch");
        assertThat(x.status().homed()).isFalse();
    }

    @Test
    void anAxisThatTheControllerLacksIsAMistakeInTheFile() {
        Device table = rig.configure("table", "port = " + PORT, "axis.3.name = z");

        until(table, DeviceState.MISCONFIGURED);
        assertThat(table.status().message()).isEqualTo("axis.3 is configured, but the controller has 2 active axes");
    }

    @Test
    void anOpenMenuIsNamedAmongTheCausesOfSilence() {
        connect();
        controller.setMenuOpen(true);

        until(device, DeviceState.OFFLINE);
        assertThat(device.status().message()).contains("menu");

        controller.setMenuOpen(false);
        until(device, DeviceState.ONLINE);
    }

    @Test
    void oneAxissLatePositionIsNotTakenForTheOthers() {
        connectAndHome();
        done(x.moveTo(1));
        done(y.moveTo(2));
        List<AxisStatus> seen = new CopyOnWriteArrayList<>();
        rig.whiteboard().axes().add((axis, status) -> {
            if (axis.equals("y")) {
                seen.add(status);
            }
        });
        simulation.link().replyTo("?CNT1").delay(Duration.ofMillis(700));

        done(x.refresh().exceptionally(offline -> x.status()));
        until(device, DeviceState.ONLINE);

        assertThat(done(y.refresh()).position()).hasValue(2);
        assertThat(done(x.refresh()).position()).hasValue(1);
        assertThat(seen).allMatch(status -> status.position().orElse(2) == 2);
    }

    @Test
    void aMoveSurvivesLostGarbledAndSplitReplies() {
        connectAndHome();
        simulation.link().replyTo("?VEL1").garble();
        simulation.link().replyTo("?SET1").drop();
        simulation.link().replyTo("?MOD1").split(Duration.ofMillis(30));

        assertThat(done(x.moveBy(2)).position()).hasValue(2);
        assertThat(orders("GO")).hasSize(1);
    }

    @Test
    void aLostTargetOrModeIsSentAgainBeforeTheStart() {
        connectAndHome();
        simulation.link().loseRequest("MOD1=");
        simulation.link().loseRequest("SET1=");

        done(x.moveTo(2));

        assertThat(controller.physicalPosition(1)).isEqualTo(10_000);
    }

    @Test
    void aTargetThatIsLostBetweenTwoMovesMovesNothingAndIsSentAgain() {
        connectAndHome();
        done(x.moveTo(1));
        simulation.link().loseRequest("SET1=");

        done(x.moveTo(2));

        assertThat(controller.commands()).containsSequence("GO1", "?SET1", "SET1=10000", "?SET1", "GO1");
        assertThat(controller.physicalPosition(1)).isEqualTo(10_000);
    }

    @Test
    void aMoveTowardAGarbledTargetIsStopped() {
        connectAndHome();
        done(x.moveTo(1));
        simulation.link().replyTo("?SET1").replace("900000\r".getBytes(StandardCharsets.US_ASCII));

        assertThat(failure(x.move(CRAWL)).getMessage()).contains("took the target 900000 for 700000");
        assertThat(controller.isMoving(1)).isFalse();
    }

    @Test
    void aTargetIsReadBackBeforeItsStartAfterAStopOrOnRequest() {
        connectAndHome();
        done(x.moveTo(1));
        CompletableFuture<AxisStatus> stopped = crawl(x);
        done(x.stop());
        failure(stopped);
        done(x.moveTo(2));
        connect("checkTargetFirst = on");
        done(x.moveTo(3));
        done(x.moveTo(4));

        assertThat(controller.commands())
                .containsSequence("SET1=10000", "?SET1", "GO1")
                .containsSequence("SET1=20000", "?SET1", "GO1");
    }

    @Test
    void stoppedHalfwayWithNoErrorBitIsAFailure() {
        connectAndHome();
        controller.stopNextMoveHalfway();

        assertThat(failure(x.moveTo(10)).describe())
                .isEqualTo(
                        "STOPPED: x did not reach 10 mm: it stopped short at 5 mm, and the controller gives no cause");
    }

    @Test
    void aMoveOfMinutesAtTheLowestSpeedArrives() {
        Simulation fast = rig.simulation("fast", "sim:?speedup=500");
        rig.connect("fast", "port = sim:?speedup=500", "axis.1.requireHome = off");

        assertThat(done(rig.equipment().axis("fast.1").move(Move.to(10_000).atSpeed(42.1875)))
                        .position())
                .hasValue(10_000);
        assertThat(fast.violations()).isEmpty();
    }

    @Test
    void aStopDoesNotHideALostReference() {
        connectAndHome();
        done(x.moveTo(1));
        controller.powerCycle();
        until(controller::isListening);

        done(x.stop().exceptionally(offline -> null));

        until(device, DeviceState.ONLINE);
        assertThat(failure(x.moveTo(2)).reason()).isEqualTo(Reason.NOT_HOMED);
    }

    @Test
    void axesThatArriveBetweenTwoQueriesLeaveTheControllerFree() {
        connectAndHome();
        simulation.link().replyTo("?MOV").replace("00\r".getBytes(StandardCharsets.US_ASCII));
        CompletableFuture<Void> both = rig.motion()
                .move(Map.of("x", Move.to(2).atSpeed(0.2), "y", Move.to(2).atSpeed(0.2)));

        done(both);

        assertThat(done(x.move(Move.to(3).atSpeed(7))).position()).hasValue(3);
    }

    @Test
    void aControllerWhoseRepliesAreLostIsStillToldToStop() {
        connectAndHome();
        CompletableFuture<AxisStatus> move = crawl(x);

        simulation.link().silence(true);

        assertThat(failure(move).reason()).isEqualTo(Reason.TIMEOUT);
        until(() -> !controller.isMoving(1));
    }

    @Test
    void aLostResultDoesNotSpoilAReferenceRunThatWasSeen() {
        connectAndHome();
        done(x.moveTo(30));
        CompletableFuture<AxisStatus> homing = x.home();
        until(() -> controller.isMoving(1));
        simulation.link().replyTo("?REF").drop();

        assertThat(done(homing).homed()).isTrue();
        assertThat(controller.physicalPosition(1)).isZero();
    }

    @Test
    void aLostReferenceCommandFailsAndSpoilsNoLaterMove() {
        connect("axis.1.requireHome = off");
        simulation.link().loseRequest("REF1=");

        assertThat(failure(x.home()).mayHaveActed()).isTrue();
        assertThat(done(x.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void anEmergencyStopIsAFaultUntilTheControllerRestarts() {
        connectAndHome();
        CompletableFuture<AxisStatus> move = crawl(x);

        controller.emergencyStop();

        assertThat(failure(move).reason()).isEqualTo(Reason.EMERGENCY_STOP);
        assertThat(device.status().state()).isEqualTo(DeviceState.FAULT);
        assertThat(failure(y.moveTo(1)).reason()).isEqualTo(Reason.EMERGENCY_STOP);

        controller.powerCycle();
        until(device, DeviceState.ONLINE);
        assertThat(failure(y.moveTo(1)).reason()).isEqualTo(Reason.NOT_HOMED);
    }

    @Test
    void aRestartOfTheControllerDropsTheHomedState() {
        connectAndHome();

        controller.powerCycle();

        until(() -> !x.status().homed() && !y.status().homed());
        until(device, DeviceState.ONLINE);
        assertThat(failure(x.moveTo(1)).reason()).isEqualTo(Reason.NOT_HOMED);
    }
}
