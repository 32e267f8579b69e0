package org.cellwright.driver.mt2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.api.motion.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultTest extends Bench {

    private void raise(int bits) {
        simulation.inject("error", Map.of("bits", Integer.toString(bits)));
    }

    /** The command never arrives, and leaves these error bits, as if the controller had refused it. */
    private void refuse(String command, int bits) {
        simulation.link().loseRequest(command);
        // A guard is asked for the last time between the status before a start and the start itself.
        AtomicInteger asked = new AtomicInteger();
        rig.whiteboard().addGuard(operation -> {
            if (asked.incrementAndGet() == 4) {
                raise(bits);
            }
        });
    }

    @Test
    void aRefusedStartFailsInWordsAndHasNotActed() {
        connectAndHome("axis.1.speed = 5");
        refuse("X100", 0x02);

        CellwrightException refusal = failure(x.moveTo(1));

        assertThat(refusal).hasMessageStartingWith("x: X100: the controller refused a command");
        assertThat(refusal.mayHaveActed()).isFalse();
        assertThat(done(x.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void noStartFollowsASpeedThatWasNotTaken() {
        connectAndHome();
        simulation.link().loseRequest("SX,");
        simulation.link().loseRequest("SX,");

        CellwrightException failure = failure(x.moveTo(1));

        assertThat(failure).hasMessageContaining("does not take SX,1000");
        assertThat(failure.mayHaveActed()).isFalse();
        assertThat(orders("X.*")).isEmpty();
        assertThat(done(x.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void anOlderErrorIsKeptAndNotBlamedOnTheNextMove() {
        connectAndHome();
        raise(0xFF);

        assertThat(done(x.moveTo(1)).position()).hasValue(1);
        assertThat(done(device.get("lastError"))).isEqualTo(ErrorBit.words(EnumSet.allOf(ErrorBit.class)));
    }

    @Test
    void anErrorThatAnotherQueryReadsStillReachesItsMove() {
        connectAndHome();
        CompletableFuture<AxisStatus> move = crawl(x);
        raise(0x40);
        done(io().write(Map.of("lamp", true)));
        controller.halt();

        assertThat(failure(move).describe()).startsWith("LIMIT_SWITCH: x did not reach 900 mm: X ran into");
    }

    @Test
    void theOtherAxissErrorIsNotBlamedOnAMove() {
        connectAndHome();
        CompletableFuture<AxisStatus> move = crawl(x);
        raise(0x88);
        controller.halt();

        assertThat(failure(move)).hasMessageContaining("stopped short");
    }

    @Test
    void aFailedSearchSaysWhy() {
        connect();
        controller.failNextHoming();

        assertThat(failure(x.home())).hasMessageContaining("the search for the home switch failed");
        assertThat(x.status().homed()).isFalse();
        assertThat(done(x.home()).homed()).isTrue();
    }

    @Test
    void aHomingThatIsLostOrCutShortFailsThoughThePositionStaysKnown() {
        simulate("speedup=20&homingForgets=off");
        connectAndHome();
        done(x.moveTo(100));
        done(device.set("axis.1.speed", 0.35));
        CompletableFuture<AxisStatus> homing = x.home();
        until(() -> controller.physicalPosition(1) < 10_000);
        controller.halt();
        assertThat(failure(homing).reason()).isEqualTo(Reason.STOPPED);

        done(x.setPosition(0));
        simulation.link().loseRequest("HX");

        assertThat(failure(x.home()).reason()).isEqualTo(Reason.STOPPED);
    }

    @Test
    void aMoveSurvivesLostGarbledAndSplitReplies() {
        connectAndHome();
        simulation.link().replyTo("U").drop();
        simulation.link().replyTo("SX?").garble();
        simulation.link().replyTo("W").split(Duration.ofMillis(30));

        assertThat(done(x.moveBy(2)).position()).hasValue(2);
        assertThat(orders("X.*")).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aLeftoverStatusThatOvertakesTheTrueOneEndsNoMove(boolean homed) {
        connect("axis.1.requireHome = off");
        if (homed) {
            done(x.home());
        }
        CompletableFuture<AxisStatus> move = x.move(Move.by(900).atSpeed(0.35));
        until(() -> x.status().moving());
        Instant pastTheStart = Instant.now().plusMillis(300);
        until(() -> x.status().time().isAfter(pastTheStart));
        simulation.link().replyTo("U").replace(bytes("00\r02\r"));
        until(() -> simulation.link().pending() == 0);

        done(x.refresh());
        done(x.refresh());

        assertThat(controller.isMoving(1)).isTrue();
        assertThat(move).isNotDone();
    }

    @Test
    void aMomentOfRestAfterTheStartIsNotTheEnd() {
        simulate("speedup=20&homingForgets=off");
        connect("axis.1.requireHome = off");
        for (Supplier<CompletableFuture<AxisStatus>> motion : List.<Supplier<CompletableFuture<AxisStatus>>>of(
                () -> x.moveBy(5), x::home, x::home, () -> x.moveTo(3))) {
            controller.startNextMoveLate(Duration.ofMillis(250));
            // The simulator takes a command for the other axis only once this one has ended.
            done(motion.get());
            done(y.setPosition(0));
        }

        assertThat(controller.physicalPosition(1)).isEqualTo(300);
    }

    @Test
    void aMoveOfMinutesAtTheLowestSpeedArrives() {
        simulate("speedup=200");
        connectAndHome();

        assertThat(done(x.move(Move.to(100).atSpeed(0.35))).position()).hasValue(100);
    }

    @Test
    void theWayBackFromTheSwitchAndFromOutsideTheLimitsIsOpen() {
        simulate("speedup=20&jumper=on");
        connectAndHome();

        assertThat(failure(y.moveTo(-1)).describe()).startsWith("LIMIT_SWITCH").contains("Y ran into");
        assertThat(y.status().switches()).containsExactly(LimitSwitch.LOW);
        done(y.setPosition(-20));
        assertThat(failure(y.moveBy(-1)).reason()).isEqualTo(Reason.OUT_OF_RANGE);
        assertThat(done(y.moveBy(1)).switches()).isEmpty();
    }

    @Test
    void positionsSurviveOurRestartAndNotTheControllers() {
        connectAndHome();
        done(x.moveTo(3));
        done(io().write(Map.of("lamp", true)));
        rig.remove("table");
        connect();
        assertThat(x.status().position()).hasValue(3);
        assertThat(io().line("lamp").value()).contains(true);

        controller.powerCycle();

        until(() -> !x.status().homed() && io().line("lamp").value().equals(Optional.of(false)));
        assertThat(failure(x.moveTo(1)).reason()).isEqualTo(Reason.NOT_HOMED);
        done(x.home());
        done(x.moveTo(1));
        assertThat(controller.speed(1)).isEqualTo(1000);
    }

    @Test
    void aRestartJustBeforeAMoveIsNoticed() {
        connectAndHome();
        controller.powerCycle();

        CellwrightException refusal = failure(x.moveTo(1));

        assertThat(refusal.reason()).isEqualTo(Reason.NOT_HOMED);
        assertThat(refusal.mayHaveActed()).isFalse();
        assertThat(controller.physicalPosition(1)).isZero();
    }

    @Test
    void aSpeedThatCouldNotBeReadBackMayHaveBeenTaken() {
        connect();
        simulation.link().loseRequest("SX,");
        simulation.link().loseRequest("SX,");

        assertThat(failure(device.set("axis.1.speed", 1)).mayHaveActed()).isTrue();
    }
}
