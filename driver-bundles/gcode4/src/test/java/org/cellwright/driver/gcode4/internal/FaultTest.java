package org.cellwright.driver.gcode4.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaultTest extends Bench {

    @ParameterizedTest
    @ValueSource(ints = {320, 450, 800})
    void aLateReplyAnswersNoLaterQuestionAndEndsNoMove(int millis) {
        connectAndHome();
        done(device.set("delay", 0x0505));
        simulation.link().replyTo(hex("01 01 04")).delay(Duration.ofMillis(millis));

        done(device.get("delay").exceptionally(offline -> 0L));
        until(device, DeviceState.ONLINE);

        assertThat(done(io().read())).noneMatch(each -> each.value().orElse(false));
        done(x.home());
        done(x.moveTo(100));
        assertThat(position().x()).isEqualTo(100_000);
    }

    @Test
    void aLeftoverArrivalThatComesTooLateToBeDrainedCompletesNothing() {
        connectAndHome();
        line.sendLeftoverDoneAtNextMove();

        done(x.moveTo(500));

        assertThat(position().x()).isEqualTo(500_000);
    }

    @Test
    void aMoveThatStartsLateOrDrawsGarbageEndsOnlyWithItsArrival() {
        connectAndHome();
        line.startNextMoveLate(Duration.ofMillis(400));
        CompletableFuture<AxisStatus> move = x.moveTo(5);
        until(() -> x.status().moving() || move.isDone());
        simulation.link().inject(hex("06 FF 00"));

        done(move);

        assertThat(position().x()).isEqualTo(5000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"stop-halfway", "lose-done"})
    void aMoveWhoseEndNeverComesFailsAndIsStopped(String fault) {
        connectAndHome("axis.1.moveTimeout = 300ms");
        simulation.inject(fault);

        CellwrightException failure = failure(x.moveTo(10));

        assertThat(failure.describe())
                .startsWith("TIMEOUT: x did not reach 10 mm")
                .endsWith("run axis:home");
        assertThat(failure.mayHaveActed()).isTrue();
        assertThat(x.status().position()).isEmpty();
        assertThat(done(x.home()).homed()).isTrue();
    }

    @Test
    void aMoveWhoseAcknowledgementIsLostIsStoppedAndNeverRepeated() {
        connect("axis.1.requireHome = off");
        simulation.link().replyTo(hex("47 01 58")).drop();

        assertThat(failure(x.move(Move.by(900).atSpeed(0.1))).mayHaveActed()).isTrue();

        assertThat(orders()).hasSize(2).endsWith(STOP);
    }

    @Test
    void aG0OnAFinerScrewThanAssumedOutlastsTheFixedPartOfItsTimeout() {
        simulate("speedup=1&lead=1");
        connectAndHome();

        assertThat(done(x.moveTo(55)).position()).hasValue(55);
    }

    @Test
    void theBoardsDelayIsAddedToTheTimeout() {
        simulate("speedup=1");
        connectAndHome("lead = 5");
        done(device.set("delay", 5500));

        assertThat(done(x.moveTo(0.1)).position()).hasValue(0.1);
    }

    @Test
    void aMoveOfMinutesAtTheLowestSpeedArrives() {
        simulate("speedup=1000");
        connectAndHome();

        done(x.move(Move.to(50).atSpeed(x.speedRange().orElseThrow().min())));

        assertThat(lastOrder()).contains("46 01 00");
        assertThat(position().x()).isEqualTo(50_000);
    }

    @Test
    void afterOurRestartNothingIsKnownAndNothingIsChanged() {
        connectAndHome("outputs = 0");
        done(x.moveTo(3));
        done(io().write(Map.of("left.out1", true)));
        List<String> before = orders();
        rig.remove("left");

        connect("home = zero");

        assertThat(x.status().position()).isEmpty();
        assertThat(io().line("left.out1").value()).isEmpty();
        assertThat(failure(x.moveTo(1)).reason()).isEqualTo(Reason.NOT_HOMED);
        assertThat(orders()).isEqualTo(before);
    }

    @Test
    void aBoardThatFallsSilentForARestartLosesItsPositions() {
        connectAndHome();
        simulation.link().deafen(true);
        until(device, DeviceState.OFFLINE);
        line.powerCycle();
        simulation.link().deafen(false);

        until(device, DeviceState.ONLINE);

        assertThat(x.status().homed()).isFalse();
        assertThat(orders()).doesNotContain(STOP);
    }

    @Test
    void aMoveThatMustHaveEndedWhileTheLinkWasLostIsNotStopped() {
        connectAndHome("lead = 5");
        line.loseNextDone();
        CompletableFuture<AxisStatus> move = x.moveTo(0.1);
        until(() -> x.status().moving());
        simulation.link().unplug();
        assertThat(failure(move).mayHaveActed()).isTrue();
        Instant over = Instant.now().plusMillis(1100);
        until(() -> Instant.now().isAfter(over));

        simulation.link().plugIn();

        until(device, DeviceState.ONLINE);
        assertThat(orders()).doesNotContain(STOP);
        assertThat(x.status().position()).isEmpty();
    }

    @Test
    void aBoardThatTakesANewAddressIsFoundThere() {
        connect();
        line.setAddressSwitch(1, 7);

        done(device.run("update-parameters", Map.of()));
        until(device, DeviceState.OFFLINE);
        assertThat(device.status().message()).contains("address (0x01)");
        connect("address = 7");

        assertThat(done(device.get("delay"))).isEqualTo(0L);
        assertThat(line.parameterUpdates(1)).isEqualTo(1);
    }
}
