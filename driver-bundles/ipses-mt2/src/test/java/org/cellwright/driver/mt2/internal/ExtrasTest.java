package org.cellwright.driver.mt2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Backup;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.junit.jupiter.api.Test;

class ExtrasTest extends Bench {

    @Test
    void everyCommandOfTheManualIsReachableFromAService() {
        connect("axis.1.requireHome = off", "axis.2.requireHome = off");
        done(x.moveBy(3));
        done(rig.motion().move(Map.of("x", Move.by(-1), "y", Move.by(2))));
        done(device.run("home-all", Map.of()));
        done(rig.motion().move(Map.of("x", Move.to(1), "y", Move.to(2))));
        for (MotionAxis axis : List.of(x, y)) {
            done(axis.home());
            done(axis.setPosition(1));
            done(axis.moveTo(2));
            done(device.set(axis.equals(x) ? "axis.1.holdingCurrent" : "axis.2.holdingCurrent", "eighth"));
            done(device.run("run", Map.of("axis", axis.name(), "velocity", 0.5)));
            done(axis.stop());
        }
        done(io().pulse("lamp", Duration.ofMillis(1)));
        done(device.run("save", Map.of()));
        done(device.stop());

        assertThat(controller.commands())
                .contains("U", "W", "?", "P100,200", "X200", "Y200", "D300", "D-100,200", "H", "HX", "HY", "K", "KX")
                .contains("KY", "CX,1", "CX?", "CY,1", "CY?", "FX,100", "FY,100", "GX,1", "GY,1", "L1", "L0")
                .contains("SX,50", "SY,50", "SX?", "SY?", "M");
    }

    @Test
    void anEndlessRunExcludesAllOtherMotionUntilItIsStopped() {
        connectAndHome("axis.2.invert = on");
        done(device.run("run", Map.of("axis", "y", "velocity", 0.4)));

        assertThat(failure(x.moveTo(1)).reason()).isEqualTo(Reason.BUSY);
        assertThat(failure(device.run("run", Map.of("axis", "x", "velocity", 1)))
                        .reason())
                .isEqualTo(Reason.BUSY);
        assertThat(controller.isMoving(2)).isTrue();
        done(y.stop());

        assertThat(orders("[SG]Y.*")).containsExactly("SY,40", "GY,-1");
        assertThat(done(x.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void anEndlessRunIsStoppedBeforeItsSoftLimit() {
        simulate("baud=9600&start=0");
        connectAndHome("axis.1.max = 1.5");
        done(device.run("run", Map.of("axis", "x", "velocity", 1)));

        until(() -> !x.status().moving());

        assertThat(controller.physicalPosition(1)).isBetween(100L, 150L);
        assertThat(failure(device.run("run", Map.of("axis", "x", "velocity", 1)))
                        .reason())
                .isEqualTo(Reason.OUT_OF_RANGE);
    }

    @Test
    void theOutputIsReadBackAlsoDuringAMove() {
        connectAndHome();
        assertThat(io().line("lamp").value()).contains(false);
        CompletableFuture<AxisStatus> move = crawl(x);
        until(() -> controller.physicalPosition(1) > 0);
        simulation.link().loseRequest("L1");

        done(io().write(Map.of("lamp", true)));

        assertThat(controller.output()).isTrue();
        assertThat(done(device.get("status"))).isEqualTo("ready, running, Y at home, output on");
        assertThat(move).isNotDone();
    }

    @Test
    void aBackupRestoresWhatDiffersAndStoresNothing() {
        connect();
        done(device.set("axis.1.speed", 2.5));
        done(device.set("axis.2.holdingCurrent", "FULL"));
        Backup backup = done(device.backup());
        controller.powerCycle();

        assertThat(backup.entries()).hasSize(4).containsEntry("axis.1.speed", "2.5");
        assertThat(done(device.restore(backup, false))).containsExactly("axis.1.speed", "axis.2.holdingCurrent");
        assertThat(List.of(controller.speed(1), controller.holdingCurrent(2))).containsExactly(250, 2);
        assertThat(done(device.restore(backup, false))).isEmpty();
        assertThat(controller.memoryWrites()).isZero();
    }

    @Test
    void aBackupWithOneWrongEntryWritesNothing() {
        connect();

        assertThat(failure(device.restore(new Backup("mt2", Map.of("axis.1.speed", "2", "axis.2.speed", "11")), false)))
                .hasMessageContaining("axis.2.speed: 11 is outside 0.35 to 10");
        assertThat(failure(device.restore(new Backup("mt2", Map.of("axis.1.sped", "2")), false)))
                .hasMessageContaining("did you mean axis.1.speed?");
        assertThat(orders()).isEmpty();
    }

    @Test
    void afterRawBytesTheDriverLearnsTheControllerAnew() {
        connect();

        byte[] heard = done(device.send(bytes("F1,100\rw\r"), Duration.ofMillis(300)));

        assertThat(heard).isEqualTo(bytes("100,#\r"));
        assertThat(x.status().position()).hasValue(1);
        CompletableFuture<AxisStatus> move = crawl(x);
        assertThat(failure(device.send(bytes("H\r"), Duration.ZERO)).reason()).isEqualTo(Reason.BUSY);
        assertThat(move).isNotDone();
    }

    @Test
    void theFirmwareIsAParameterToo() {
        connect();

        assertThat(done(device.get("firmware"))).isEqualTo("MT2 1.0");
    }
}
