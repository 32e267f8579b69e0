package org.cellwright.driver.gcode4.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.PathSegment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopTest extends Bench {

    @Test
    void aStopOfAxesAtRestSendsNothingAndCostsNothing() {
        connectAndHome();
        done(device.stop());
        CompletableFuture<AxisStatus> move = crawl(x);

        done(y.stop());

        assertThat(orders()).doesNotContain(STOP);
        assertThat(y.status().homed()).isTrue();
        assertThat(move).isNotDone();
    }

    @ParameterizedTest
    @CsvSource({
        "speedup=1&baud=9600, stopAck = on, 1",
        "speedup=1&baud=9600&stopDone=on, stopAck = on, 1",
        "speedup=50&stopAck=off&stopDone=on, stopAck = off, 1"
    })
    void aStopCostsEveryPositionAndHomingIsTheWayBack(String options, String setting, int stops) {
        simulate(options);
        connectAndHome(setting, "outputs = 0", "axis.2.requireHome = off");
        done(io().write(Map.of("left.out1", true)));
        Subscription watch = io().watch();
        CompletableFuture<AxisStatus> move = crawl(x);

        done(x.stop());

        assertThat(failure(move).describe()).startsWith("STOPPED").endsWith("run axis:home");
        until(() -> line.isStopped(1) && io().line("left.in1").value().isEmpty());
        assertThat(y.status().position()).isEmpty();
        assertThat(done(device.get("stopped"))).isEqualTo(true);
        assertThat(failure(y.moveBy(1)).describe()).startsWith("NOT_HOMED").endsWith("run axis:home");
        assertThat(failure(io().write(Map.of("left.out2", true)))).hasMessageEndingWith("run axis:home");
        done(x.home());
        assertThat(done(x.moveTo(1)).position()).hasValue(1);
        assertThat(position().x()).isEqualTo(1000);
        until(() -> io().line("left.out1").value().equals(Optional.of(true)));
        assertThat(orders()).filteredOn(STOP::equals).hasSize(stops);
        watch.close();
    }

    @ParameterizedTest
    @CsvSource({"speedup=50, true", "speedup=50&stopAck=off, false"})
    void aStopThatIsNeverAnsweredIsNoSuccess(String options, boolean deaf) {
        simulate(options);
        connectAndHome();
        CompletableFuture<AxisStatus> move = crawl(x);
        simulation.link().deafen(deaf);

        assertThat(failure(x.stop()).getMessage()).contains("may be moving", "set stopAck = off");
        assertThat(failure(move).mayHaveActed()).isTrue();
        assertThat(line.isMoving(1)).isEqualTo(deaf);
    }

    @Test
    void aStopThatIsLostWithTheLinkIsSentAgainOnItsReturn() {
        connectAndHome();
        CompletableFuture<AxisStatus> move = crawl(x);
        simulation.link().deafen(true);
        int sent = simulation.received().length;
        CompletableFuture<Void> stop = x.stop();
        until(() -> simulation.received().length > sent);
        simulation.link().unplug();
        assertThat(failure(stop).reason()).isEqualTo(Reason.LINK_LOST);
        assertThat(failure(move).mayHaveActed()).isTrue();

        simulation.link().deafen(false);
        simulation.link().plugIn();

        until(() -> line.isStopped(1));
    }

    @Test
    void aBoardThatAllowsItKeepsItsLinesAfterAStop() {
        simulate("speedup=50&ioAfterStop=on");
        connectAndHome("ioAfterStop = on", "outputs = 0");
        CompletableFuture<AxisStatus> move = crawl(x);
        done(x.stop());
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);

        done(io().write(Map.of("left.out1", true)));

        assertThat(line.outputs(1)).isEqualTo(1);
    }

    @Test
    void withNoHomeCommandTheWayBackIsARestart() {
        connect("axis.1.requireHome = off");
        CompletableFuture<AxisStatus> move = crawl(x);
        done(x.stop());
        assertThat(failure(move)).hasMessageEndingWith("switch it off and on and run the action unlock");
        line.powerCycle();

        done(device.run("unlock", Map.of()));

        assertThat(done(x.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void guardsSeeTheActionsThatStartNothingAsResets() {
        connect();
        rig.whiteboard().addGuard(operation -> {
            if (operation.kind() != Operation.Kind.RESET) {
                throw new CellwrightException(Reason.INTERLOCK, "the cell is stopped");
            }
        });

        assertThat(failure(device.run("update-parameters", Map.of())).reason()).isEqualTo(Reason.INTERLOCK);
        done(device.run("halt", Map.of()));
        until(() -> line.isStopped(1));
        line.powerCycle();
        done(device.run("unlock", Map.of()));
    }

    @Test
    void aBoardThatStaysSilentIsNotUnlocked() {
        connect();
        done(device.run("halt", Map.of()));
        until(() -> line.isStopped(1));
        simulation.link().deafen(true);

        assertThat(failure(device.run("unlock", Map.of())).reason()).isEqualTo(Reason.TIMEOUT);
        assertThat(device.status().state()).isEqualTo(DeviceState.OFFLINE);
    }

    @Test
    void aBoardThatIsFoundStoppedIsSilentAndCanStillBeHomed() {
        connectAndHome();
        CompletableFuture<AxisStatus> move = crawl(x);
        // No query reaches the board: it would ignore each, but the simulator would also hold it against the host.
        IntStream.range(0, 50).forEach(i -> simulation.link().loseRequest(hex("01 01 04")));
        configure("home = zero", "axis.1.max = 950");
        findAxes();
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        until(device, DeviceState.OFFLINE);
        assertThat(device.status().message()).contains("address (0x01)").endsWith("run axis:home");

        assertThat(done(x.home()).position()).hasValue(0);

        assertThat(device.status().state()).isEqualTo(DeviceState.ONLINE);
        assertThat(line.isStopped(1)).isFalse();
    }

    @Test
    void aGuardAlsoRefusesTheHomingOfASilentBoard() {
        configure("home = zero", "address = 9");
        findAxes();
        until(device, DeviceState.OFFLINE);
        rig.whiteboard().addGuard(operation -> {
            throw new CellwrightException(Reason.INTERLOCK, "the door is open");
        });

        assertThat(failure(x.home()).reason()).isEqualTo(Reason.INTERLOCK);
        assertThat(orders()).isEmpty();
    }

    @Test
    void homingDoesNotBringAnAbsentBoardOnline() {
        configure("home = zero", "address = 9");
        findAxes();
        until(device, DeviceState.OFFLINE);
        List<DeviceState> states = new CopyOnWriteArrayList<>();
        rig.whiteboard().devices().add((name, status) -> states.add(status.state()));

        assertThat(failure(x.home()).reason()).isEqualTo(Reason.TIMEOUT);

        int sent = line.frames().size();
        until(() -> line.frames().size() > sent + 1);
        assertThat(states).doesNotContain(DeviceState.ONLINE);
    }

    @Test
    void aStopInTheFirstLegOfBacklashOrOfAPathSendsNothingMore() {
        connectAndHome("axis.1.backlash = -1");
        CompletableFuture<AxisStatus> move = crawl(x);
        done(x.stop());
        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        assertThat(lastOrder()).isEqualTo(STOP);
        done(x.home());
        done(y.home());
        CompletableFuture<Void> path = rig.motion()
                .follow(
                        List.of(new PathSegment.Line(Map.of("x", 900.0)), new PathSegment.Line(Map.of("y", 1.0))),
                        OptionalDouble.of(0.1));
        until(() -> x.status().moving());

        done(y.stop());

        assertThat(failure(path).reason()).isEqualTo(Reason.STOPPED);
        assertThat(lastOrder()).isEqualTo(STOP);
    }
}
