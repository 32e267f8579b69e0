package org.cellwright.driver.gcode4.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BusTest extends Bench {

    @ParameterizedTest
    @ValueSource(strings = {"speedup=1&baud=9600", "speedup=9000"})
    void twoBoardsTakeTurnsAndEachGetsItsOwnReplies(String options) {
        simulate(options);
        IntStream.of(1, 3).forEach(input -> line.setInput(2, input, true));
        connectAndHome();
        MotionAxis other = connectNeighbour();
        Subscription watch = rig.equipment().portOf("right.in1").watch();

        for (int i = 1; i <= 8; i++) {
            done(rig.motion().move(Map.of("x", Move.by(0.5), other.name(), Move.by(-1))));
            assertThat(position().x()).isEqualTo(i * 500L);
            assertThat(line.physicalPosition(2).x()).isEqualTo(i * -1000L);
        }

        watch.close();
        assertThat(io().line("left.in1").value()).contains(false);
        assertThat(rig.equipment().portOf("right.in1").line("right.in1").value())
                .contains(true);
    }

    @Test
    void allWaitsForAMoveExceptAStopWhichCostsTheNeighbourNothing() {
        connectAndHome();
        MotionAxis other = connectNeighbour();
        CompletableFuture<AxisStatus> move = crawl(x);
        CompletableFuture<AxisStatus> cancelled = other.moveTo(5);
        done(other.stop());
        assertThat(failure(cancelled).mayHaveActed()).isFalse();
        CompletableFuture<AxisStatus> waiting = other.moveTo(2);
        CompletableFuture<Object> delay = rig.equipment().device("right").get("delay");

        done(x.stop());

        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        assertThat(done(delay)).isEqualTo(0L);
        assertThat(done(waiting).position()).hasValue(2);
        assertThat(line.isStopped(2)).isFalse();
    }

    @Test
    void workThatWaitedForTheLineGoesBeforeTheNextMove() {
        connectAndHome("outputs = 0");
        line.startNextMoveLate(Duration.ofMillis(500));
        CompletableFuture<AxisStatus> first = x.moveTo(1);
        until(() -> x.status().moving() || first.isDone());
        CompletableFuture<Void> write = io().write(Map.of("left.out1", true));
        CompletableFuture<AxisStatus> second = y.move(CRAWL);

        done(write);

        assertThat(done(first).position()).hasValue(1);
        assertThat(second).isNotDone();
    }

    @Test
    void afterALostLinkTheBoardThatWasMovingIsStoppedBeforeAnyOtherIsAsked() {
        connectAndHome();
        MotionAxis other = connectNeighbour();
        CompletableFuture<AxisStatus> move = crawl(other);
        simulation.link().unplug();
        assertThat(failure(move).reason()).isEqualTo(Reason.LINK_LOST);
        until(device, DeviceState.OFFLINE);

        simulation.link().plugIn();

        until(device, DeviceState.ONLINE);
        assertThat(line.isStopped(2)).isTrue();
        assertThat(line.isStopped(1)).isFalse();
        assertThat(done(other.home()).position()).hasValue(0);
    }

    @Test
    void anAbsentBoardOrATakenAddressLeavesTheOthersWorking() {
        connectAndHome();
        Device absent = rig.configure("absent", "port = " + port, "address = 9", "replyTimeout = 300ms");
        Device twin = rig.configure("twin", "port = " + port, "address = 0x01");
        until(absent, DeviceState.OFFLINE);

        assertThat(twin.status().message()).contains("0x01 on this port is already used");
        assertThat(done(x.moveTo(1)).position()).hasValue(1);
    }
}
