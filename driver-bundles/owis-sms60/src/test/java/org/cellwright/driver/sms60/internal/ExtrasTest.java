package org.cellwright.driver.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Backup;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.simulator.sms60.internal.Switch;
import org.junit.jupiter.api.Test;

class ExtrasTest extends Bench {
    /** The 56 headings of the manual's section 3.1, with JY corrected to JVY. */
    private static final String MANUAL =
            "ACC ?ACC AXIS ?AXIS CNT ?CNT EFREE FVEL ?FVEL GO ?HYST JOFF JON JPLA ?JPLA JVX ?JVX"
                    + " JVY ?JVY KOFF KON LM ?LM LS ?LS LVEL ?LVEL MOD ?MOD MOFF MON ?MOV MRST PCR ?PCR REF ?REF RST SET ?SET ?ST"
                    + " STP ?STP ?SW TERM ?TERM ?VACT ?VD VEL ?VEL VGO JDIR ?JDIR POS ?POS ?RDNE";

    private String run(String action, Map<String, ?> arguments) {
        return done(device.run(action, arguments));
    }

    @Test
    void everyCommandOfTheManualIsReachableFromAService() {
        connectAndHome("axis.1.speed = 2");
        for (Parameter parameter : device.parameters()) {
            Object value = done(device.get(parameter.name()));
            if (parameter.writable()) {
                done(device.set(parameter.name(), value, true));
            }
        }
        done(x.home());
        controller.placeSwitch(1, Switch.MAXDEC, 5000);
        failure(x.moveTo(2));
        run("free", Map.of("axis", "x"));
        done(x.setPosition(20));
        run("run", Map.of("axis", "x", "velocity", -0.01));
        done(x.stop());
        List.of("joystick-on", "joystick-off", "lock-keyboard", "unlock-keyboard")
                .forEach(action -> run(action, Map.of()));
        run("master-reset", Map.of("force", "on"));

        assertThat(controller.commands().stream()
                        .map(command -> command.replaceAll("\\d*(=.*)?$", ""))
                        .distinct())
                .hasSize(56)
                .containsExactlyInAnyOrder(MANUAL.split(" "));
    }

    @Test
    void parametersAreInTheAxissUnitsAndRefusedOutsideTheirRange() {
        connect();

        done(device.set("axis.1.homeSpeed", "1,6875"));
        done(device.set("axis.1.acceleration", 10));
        done(device.set("axis.2.fittedSwitches", 19));
        done(device.set("joystick.y.axis", 2));
        done(device.set("joystick.y.invert", "on"));

        assertThat(failure(device.set("axis.1.releaseSpeed", 70)).describe())
                .isEqualTo("OUT_OF_RANGE: axis.1.releaseSpeed: 70 is outside 0.0084375 to 69.1115625");
        assertThat(failure(device.set("axis.1.holdingCurrent", 101)).reason()).isEqualTo(Reason.OUT_OF_RANGE);
        assertThat(failure(device.set("axis.3.acceleration", 1)).reason()).isEqualTo(Reason.NOT_FOUND);
        assertThat(failure(device.set("axes", 6))).hasMessageContaining("only with force");
        assertThat(failure(device.run("master-reset", Map.of("force", "off"))).mayHaveActed())
                .isFalse();
        assertThat(orders()).containsExactly("LVEL1=200", "ACC1=10", "LS2=19", "JPLA=12", "JDIR=01");
        assertThat(done(device.get("axis.1.homeSpeed"))).isEqualTo(1.6875);
    }

    @Test
    void aMoveUndoesARelativeModeSetByHand() {
        connectAndHome();
        done(x.moveTo(1));
        done(device.set("axis.1.absolute", false));
        done(device.set("terminalMode", true));

        done(x.moveTo(2));

        assertThat(controller.physicalPosition(1)).isEqualTo(10_000);
    }

    @Test
    void theControllersSpeedIsTheUsualOneWhereTheFileNamesNone() {
        device = rig.connect("table", "port = " + PORT, "axis.1.requireHome = off");
        done(device.set("axis.1.speed", 4218.75));

        done(rig.equipment().axis("table.1").moveTo(100));

        assertThat(orders("VEL")).containsExactly("VEL1=100");
    }

    @Test
    void aSettingThatWouldGoUnheardIsRefusedDuringAMove() {
        connectAndHome();
        CompletableFuture<AxisStatus> move = crawl(x);

        assertThat(failure(device.set("axis.2.acceleration", 9)).reason()).isEqualTo(Reason.BUSY);
        assertThat(failure(device.run("reset", Map.of())).mayHaveActed()).isFalse();
        assertThat(failure(device.set("axis.2.motor", false)).reason()).isEqualTo(Reason.BUSY);
        until(() -> (Double) done(device.get("axis.1.velocity")) > 0);
        assertThat(move).isNotDone();
        assertThat(y.status().homed()).isTrue();
    }

    @Test
    void velocityModeNeverOverlapsAMove() {
        connectAndHome();
        CompletableFuture<AxisStatus> move = crawl(x);
        assertThat(failure(device.run("run", Map.of("axis", "y", "velocity", 0.01)))
                        .reason())
                .isEqualTo(Reason.BUSY);
        done(x.stop());
        failure(move);

        run("run", Map.of("axis", "y", "velocity", 0.01));
        run("run", Map.of("axis", "x", "velocity", 0.02));
        done(x.stop());
        assertThat(failure(x.moveTo(1))).hasMessageContaining("y runs endlessly");
        assertThat(controller.isMoving(2)).isTrue();

        done(y.stop());
        assertThat(orders("VGO")).containsExactly("VGO2=1", "VGO1=2");
        assertThat(done(x.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void aReferenceRunCanLeaveTheCounter() {
        connect();

        run("find-reference", Map.of("axis", "x"));

        assertThat(controller.physicalPosition(1)).isZero();
        assertThat(x.status().position()).hasValue(-0.8);
        assertThat((Double) done(device.get("axis.1.hysteresis"))).isPositive();
    }

    @Test
    void anAxisIsFreedOnlyFromASwitchThatItStandsOn() {
        connectAndHome("axis.1.speed = 2");
        assertThat(failure(device.run("free", Map.of("axis", "x")))).hasMessageContaining("no limit switch");
        controller.placeSwitch(1, Switch.MAXDEC, 5000);
        failure(x.moveTo(2));

        run("free", Map.of("axis", "x"));

        assertThat(x.status().switches()).isEmpty();
        assertThat(controller.isMoving(1)).isFalse();
    }

    @Test
    void aMotorThatWasOffMustBeOnAndHomedBeforeItMoves() {
        connectAndHome("axis.1.requireHome = off");
        done(device.set("axis.1.motor", "off"));
        done(device.set("axis.2.motor", "off"));
        simulation.link().unplug();
        until(device, DeviceState.OFFLINE);
        simulation.link().plugIn();
        until(device, DeviceState.ONLINE);

        assertThat(failure(x.moveTo(1))).hasMessageContaining("motor is off");
        assertThat(failure(y.home())).hasMessageContaining("motor is off");
        done(device.set("axis.2.motor", "on"));
        assertThat(failure(y.moveTo(1)).reason()).isEqualTo(Reason.NOT_HOMED);
        done(y.home());
        assertThat(done(y.moveTo(1)).homed()).isTrue();
    }

    @Test
    void aResetEndsAnEmergencyStopWithTheMotorsOffForTheirBrakes() {
        connectAndHome();
        controller.emergencyStop();
        until(device, DeviceState.FAULT);

        run("reset", Map.of());

        assertThat(orders()).endsWith("MOFF1", "MOFF2", "RST", "MON1", "MON2");
        assertThat(device.status().state()).isEqualTo(DeviceState.ONLINE);
        assertThat(x.status().homed()).isFalse();
        assertThat(done(x.home()).homed()).isTrue();
    }

    @Test
    void theJoystickCountsAsMotionAndAStopEndsIt() {
        connectAndHome();
        run("joystick-on", Map.of());
        assertThat(x.status().moving()).isTrue();
        assertThat(failure(y.moveTo(1)).reason()).isEqualTo(Reason.BUSY);

        done(x.stop());

        assertThat(done(y.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void aRestoreWritesOnlyWhatDiffersAndNeedsForceForTheAxes() {
        connect();
        Backup backup = done(device.backup());
        done(device.set("axis.2.holdingCurrent", 50));
        Map<String, String> oneAxis = new HashMap<>(backup.entries());
        oneAxis.put("axes", "1");

        assertThat(failure(device.restore(new Backup("sms60", oneAxis), false)))
                .hasMessageContaining("only with force");
        assertThat(done(device.restore(backup, false))).containsExactly("axis.2.holdingCurrent");

        assertThat(orders()).containsExactly("PCR2=50", "PCR2=100");
        assertThat(backup.entries()).containsEntry("axis.1.acceleration", "5").doesNotContainKey("axis.1.encoder");
    }

    @Test
    void rawBytesAreAnsweredAndNothingThatTheyChangedIsTrusted() {
        connectAndHome();
        done(x.moveTo(1));

        byte[] reply = done(device.send("MOD1=0\r?MOD1\r".getBytes(StandardCharsets.US_ASCII), Duration.ofSeconds(1)));
        done(x.moveTo(2));

        assertThat(reply).asString().isEqualTo("0\r");
        assertThat(controller.physicalPosition(1)).isEqualTo(10_000);
    }

    @Test
    void aResetIsSentAlthoughTheEmergencyStopMakesTheControllerRefuseAllElse() {
        connect();
        controller.emergencyStop();
        until(device, DeviceState.FAULT);
        // A guard is asked before each order, so the status after it can be made to show E_STOP and CMD_ERR.
        rig.whiteboard().addGuard(operation -> {
            if (orders("MOFF2").isEmpty()) {
                simulation.link().replyTo("?ST").replace("20\r".getBytes(StandardCharsets.US_ASCII));
            }
        });

        run("reset", Map.of());

        assertThat(orders()).containsExactly("MOFF1", "MOFF2", "RST", "MON1", "MON2");
    }

    @Test
    void aSettingThatCouldNotBeReadBackMayHaveBeenTaken() {
        connect();
        simulation.link().replyTo("?ACC1").drop();
        simulation.link().replyTo("?ACC1").drop();

        assertThat(failure(device.set("axis.1.acceleration", 9)).mayHaveActed()).isTrue();
        assertThat(orders()).containsExactly("ACC1=9");
    }
}
