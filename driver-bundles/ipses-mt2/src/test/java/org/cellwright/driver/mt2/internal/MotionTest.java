package org.cellwright.driver.mt2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.PortProbe;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MotionTest extends Bench {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "speedup=1&baud=9600&start=60",
                "speedup=1&baud=9600&start=60&ending=crlf&junk=on&padded=on&singleHash=on",
                "speedup=20&homeBits=known&homingForgets=off&readClears=off",
                "speedup=5000&jumper=on&errorAtZero=on&needsBoth=on"
            })
    void homesAndMovesOnEveryReadingOfTheManual(String options) {
        simulate(options);
        connect();
        assertThat(done(x.home()).homed()).isTrue();
        assertThat(y.status().homed()).isFalse();
        done(y.home());

        assertThat(done(x.moveTo(1.25)).position()).hasValue(1.25);
        assertThat(controller.physicalPosition(1)).isEqualTo(125);
        done(rig.motion().move(Map.of("x", Move.to(0), "y", Move.by(0.5))));
        assertThat(controller.physicalPosition(2)).isEqualTo(50);
        done(y.home());
        done(y.home());

        assertThat(controller.physicalPosition(2)).isZero();
        assertThat(orders()).containsExactly("HX", "HY", "SX,1000", "X125", "SY,1000", "P0,50", "HY", "HY");
    }

    @Test
    void refusesWhatIsOutOfRangeInTheUsersUnits() {
        connectAndHome();

        assertThat(failure(x.move(Move.to(1).atSpeed(10.1)))).hasMessageContaining("0.35 to 10 mm/s");
        assertThat(failure(device.set("axis.1.speed", 0.3))).hasMessageContaining("0.35 to 10");
        assertThat(failure(device.run("run", Map.of("axis", "x", "velocity", -11))))
                .hasMessageContaining("mm/s");
        assertThat(failure(x.setPosition(12_800))).hasMessageContaining("-12899.99 to 12799.99");
        assertThat(failure(x.moveTo(1001)).reason()).isEqualTo(Reason.OUT_OF_RANGE);
        assertThat(failure(device.set("axis.2.holdingCurrent", "half"))).hasMessageContaining("off, eighth, full");
        assertThat(orders()).containsExactly("H");
    }

    @Test
    void anUnknownPositionTakesDistancesAndNoTarget() {
        connect("axis.1.requireHome = off", "axis.2.requireHome = off", "axis.2.max = 12799", "axis.2.min = -12899");

        assertThat(failure(x.moveTo(1)).reason()).isEqualTo(Reason.NOT_HOMED);
        assertThat(failure(y.moveBy(12_850)).reason()).isEqualTo(Reason.OUT_OF_RANGE);
        assertThat(orders()).isEmpty();
        done(x.home());
        done(rig.motion().move(Map.of("x", Move.to(2), "y", Move.by(1))));

        assertThat(orders("D.*")).containsExactly("D200,100");
        assertThat(controller.physicalPosition(2)).isEqualTo(500);
        assertThat(y.status().position()).isEmpty();
    }

    @Test
    void singleMovesCanBeAvoidedWhereTheyCountInAnotherUnit() {
        simulate("speedup=20&microsteps=8&needsBoth=on");
        connect("singleMoves = off");
        done(y.home());
        done(y.moveTo(2));
        done(x.home());
        done(x.moveTo(1));

        assertThat(orders("[DPXY].*")).containsExactly("D0,200", "P100,200");
    }

    @Test
    void aMoveWaitsWhileTheOtherAxisRuns() {
        connectAndHome();
        CompletableFuture<AxisStatus> slow = crawl(x);
        CompletableFuture<AxisStatus> waiting = y.moveTo(2);

        assertThat(done(y.refresh()).moving()).isFalse();
        assertThat(failure(device.set("axis.2.speed", 1)).reason()).isEqualTo(Reason.BUSY);
        assertThat(failure(device.run("save", Map.of())).reason()).isEqualTo(Reason.BUSY);
        done(x.stop());

        assertThat(failure(slow).reason()).isEqualTo(Reason.STOPPED);
        assertThat(done(waiting).position()).hasValue(2);
    }

    @Test
    void aStopOfTheRestingAxisLeavesTheOtherRunning() {
        connectAndHome();
        CompletableFuture<AxisStatus> slow = crawl(x);

        done(y.stop());

        assertThat(done(x.refresh()).moving()).isTrue();
        assertThat(slow).isNotDone();
    }

    @Test
    void aNewTargetReplacesTheOldAtTheLinesOwnPace() {
        simulate("baud=9600&start=20&ending=crlf");
        connectAndHome();
        CompletableFuture<AxisStatus> old = crawl(x);

        assertThat(done(x.moveTo(1)).position()).hasValue(1);
        assertThat(failure(old).reason()).isEqualTo(Reason.SUPERSEDED);
    }

    @Test
    void aProbeFindsItWithQueriesAlone() {
        simulate("bus=bench");
        PortProbe probe = rig.host().probe();
        until(() -> !probe.families().isEmpty());

        assertThat(done(probe.probe(Map.of("port", port), List.of("mt2"))))
                .contains(new PortProbe.Found("mt2", Map.of("firmware", "MT2 1.0")));
        assertThat(controller.commands()).contains("?");
        assertThat(orders()).isEmpty();
    }

    @Test
    void oneHomedAxisMovesOnAControllerThatWantsBothKnownForAnAbsoluteMove() {
        simulate("speedup=20&needsBoth=on");
        connect();
        done(x.home());

        assertThat(done(x.moveTo(2)).position()).hasValue(2);
        assertThat(done(x.moveTo(0.5)).position()).hasValue(0.5);
        assertThat(controller.physicalPosition(1)).isEqualTo(50);
    }
}
