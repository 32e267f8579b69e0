package org.cellwright.driver.laseraxis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.LimitSwitch;
import org.junit.jupiter.api.Test;

class FaultTest extends Bench {

    @Test
    void anArrivalAfterTheTimeoutCompletesNoLaterMove() {
        connectAndHome("axis.1.moveTimeout = 1s");
        simulation.link().replyTo("2100100").delay(Duration.ofMillis(1400));
        assertThat(failure(x.moveTo(1)).reason()).isEqualTo(Reason.TIMEOUT);

        assertThat(done(x.moveTo(30)).position()).hasValue(30);
        assertThat(box.physicalPosition(1)).isEqualTo(3000);
    }

    @Test
    void aLeftoverArrivalCompletesNothingEvenIfItNamesTheNextTarget() {
        connectAndHome();
        inject("1020000\r");
        box.sendLeftoverDoneAtNextMove();

        done(x.moveTo(20));

        assertThat(box.physicalPosition(1)).isEqualTo(2000);
    }

    @Test
    void garbageAndOtherAxesFramesCompleteNothingAndASplitFrameStillCounts() {
        connectAndHome();
        box.setDoorOpen(true);
        simulation.link().replyTo("2100100").delay(Duration.ZERO);
        CompletableFuture<AxisStatus> move = x.moveTo(1);
        until(() -> simulation.link().pending() == 0);
        inject("\u00FF\u0000100100\r2001000\r1001005\r\n");
        assertThat(move).isNotDone();
        box.setDoorOpen(false);
        done(move);

        simulation.link().replyTo("2100200").split(Duration.ofMillis(700));

        assertThat(done(x.moveTo(2)).position()).hasValue(2);
    }

    @Test
    void aBoxThatNeverFallsQuietIsStillDriven() {
        simulate("speedup=10");
        ScheduledExecutorService chatter = Executors.newSingleThreadScheduledExecutor();
        try {
            Future<?> frames = chatter.scheduleAtFixedRate(() -> box.sendLeftoverDone(3), 0, 5, TimeUnit.MILLISECONDS);
            connectAndHome();

            assertThat(done(x.moveTo(50)).position()).hasValue(50);
            frames.cancel(false);
        } finally {
            chatter.shutdownNow();
        }
    }

    @Test
    void aLateStartIsWaitedFor() {
        connectAndHome();
        box.startNextMoveLate(Duration.ofMillis(1200));

        done(x.moveTo(1));

        assertThat(box.physicalPosition(1)).isEqualTo(100);
    }

    @Test
    void anArrivalHalfwayIsAFailureUnlessItIsWithinTheTolerance() {
        connectAndHome("axis.1.tolerance = 0.02");
        box.reportNextMoveDoneHalfway();
        assertThat(failure(x.moveTo(10)).describe())
                .startsWith("STOPPED: x did not reach 10 mm: it stopped short at 5 mm");

        box.reportNextMoveDoneHalfway();

        assertThat(done(x.moveTo(5.04)).position()).hasValue(5.02);
    }

    @Test
    void aSilentHaltTimesOutAndOnlyATargetMayFollow() {
        connectAndHome("axis.1.moveTimeout = 1s");
        box.stopNextMoveHalfway();

        assertThat(failure(x.moveTo(10)).reason()).isEqualTo(Reason.TIMEOUT);
        assertThat(failure(x.moveBy(1))).hasMessageContaining("has not reported the end of its last move");
        assertThat(done(x.moveTo(7)).position()).hasValue(7);
    }

    @Test
    void aStoppedMoveWhoseEndIsLostEndsAtItsOwnTimeout() {
        connectAndHome("axis.1.moveTimeout = 1s");
        box.stopNextMoveHalfway();
        CompletableFuture<AxisStatus> move = x.moveTo(10);
        until(() -> x.status().moving());

        assertThat(failure(x.stop()).reason()).isEqualTo(Reason.UNSUPPORTED);
        assertThat(failure(move).reason()).isEqualTo(Reason.TIMEOUT);
    }

    @Test
    void aFileThatIsEmptiedAndRewrittenFailsTheMoveThatItCannotStop() {
        connectAndHome();
        CompletableFuture<AxisStatus> move = travel();

        assertThat(rig.configure("box").status().state()).isEqualTo(DeviceState.MISCONFIGURED);
        assertThat(failure(move).mayHaveActed()).isTrue();

        connectAndHome("axis.1.max = 20");
        assertThat(x.travel().max()).isEqualTo(20);
        assertThat(done(x.moveTo(7)).position()).hasValue(7);
    }

    @Test
    void aMoveOfMinutesArrives() {
        simulate("speedup=1000&speed=100");
        connectAndHome("axis.1.moveTimeout = 10min");

        assertThat(done(x.moveTo(300)).position()).hasValue(300);
    }

    @Test
    void theEndSwitchFailsTheMoveAndTheWayBackIsOpen() {
        connectAndHome("axis.1.min = 2");
        box.placeEndSwitch(1, 800);
        assertThat(done(x.moveBy(1)).position()).hasValue(1);

        assertThat(failure(x.moveTo(10)).reason()).isEqualTo(Reason.LIMIT_SWITCH);
        assertThat(x.status().switches()).containsExactly(LimitSwitch.HIGH);
        assertThat(x.status().position()).hasValue(8);
        assertThat(done(x.moveBy(-1)).switches()).isEmpty();
    }

    @Test
    void theHomeSwitchOnTheWayIsNotTheEndOfHoming() {
        simulate("baud=9600&start=4000");
        connect();
        simulation.inject("touch-switch", Map.of("switch", "home"));

        done(x.home());

        assertThat(box.physicalPosition(1)).isZero();
    }

    @Test
    void ourRestartDropsTheHomedStateAndTheBoxsIsMadeGoodByTheNextMove() {
        connectAndHome();
        done(x.moveTo(3));
        box.powerCycle();
        done(x.moveBy(1));
        assertThat(box.physicalPosition(1)).isEqualTo(400);
        rig.remove("box");

        connect();

        assertThat(x.status().position()).isEmpty();
        assertThat(failure(x.moveTo(1)).reason()).isEqualTo(Reason.NOT_HOMED);
    }
}
