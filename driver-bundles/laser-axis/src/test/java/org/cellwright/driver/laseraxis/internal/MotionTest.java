package org.cellwright.driver.laseraxis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Instant;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotionTest extends Bench {

    @Test
    void connectingSendsNothingAndKnowsNothing() {
        connect();
        inject("1001230\r");

        assertThat(done(x.refresh()).position()).isEmpty();
        assertThat(x.status().homed()).isFalse();
        assertThat(door()).isEqualTo("unknown");
        assertThat(simulation.received()).isEmpty();
        assertThat(rig.host().probe().families()).isEmpty();
    }

    @Test
    void bothCommandsOfTheManualReachEachAxis() {
        simulate("speedup=1000");
        connectAndHome();
        MotionAxis z = rig.equipment().axis("box.3");
        done(z.home());

        done(rig.motion().move(Map.of("x", Move.to(999.99), "y", Move.by(0.07), "box.3", Move.to(1234))));

        assertThat(box.commands()).containsExactly("1100000", "1200000", "1300000", "2199999", "2200007", "2301234");
        assertThat(box.physicalPosition(1)).isEqualTo(99_999);
        assertThat(z.status().position()).hasValue(1234);
    }

    @ParameterizedTest
    @CsvSource({
        "switch, either",
        "arrival, either",
        "both, either",
        "switch, switch",
        "both, switch",
        "arrival, arrival",
        "both, both"
    })
    void homingEndsWithEitherReportAndTheOtherCompletesNoMove(String reports, String setting) {
        simulate("baud=9600&start=500&switchAtZero=on&homeEnd=" + reports);
        connect("homeEnd = " + setting);

        assertThat(done(x.home()).position()).hasValue(0);
        assertThat(box.isHomed(1)).isTrue();
        assertThat(done(x.moveTo(10)).switches()).isEmpty();
        assertThat(box.physicalPosition(1)).isEqualTo(1000);
        assertThat(done(x.moveTo(0)).switches()).containsExactly(LimitSwitch.LOW);
    }

    @Test
    void aFirstMoveHomesByItselfWhereThatIsAllowed() {
        connect("axis.1.requireHome = off");

        assertThat(failure(x.moveBy(1)).reason()).isEqualTo(Reason.NOT_HOMED);
        assertThat(failure(y.moveTo(1)).reason()).isEqualTo(Reason.NOT_HOMED);
        assertThat(done(x.moveTo(3)).homed()).isTrue();
        assertThat(box.physicalPosition(1)).isEqualTo(300);
    }

    @Test
    void refusesWhatIsOutOfRangeOrImpossibleBeforeAByteIsSent() {
        connect("axis.1.requireHome = off", "axes = 2");

        assertThat(failure(x.moveTo(1000))).hasMessageContaining("0 to 999.99 mm");
        assertThat(failure(x.moveTo(-0.01)).reason()).isEqualTo(Reason.OUT_OF_RANGE);
        Stream.of(x.jog(1), x.setPosition(1), x.move(Move.to(1).atSpeed(1)))
                .forEach(refused -> assertThat(failure(refused).reason()).isEqualTo(Reason.UNSUPPORTED));
        assertThat(rig.equipment().axes()).hasSize(2);
        assertThat(simulation.received()).isEmpty();
    }

    @Test
    void anAxisMovesWhileAnotherDoes() {
        connectAndHome();
        CompletableFuture<AxisStatus> move = travel();

        assertThat(done(y.moveTo(1)).position()).hasValue(1);
        assertThat(move).isNotDone();
    }

    @Test
    void aNewTargetReplacesTheOldWhoseArrivalCompletesNothing() {
        simulate("baud=9600&start=500&lateDone=on");
        connectAndHome();
        CompletableFuture<AxisStatus> old = travel();
        assertThat(failure(x.moveBy(1)).reason()).isEqualTo(Reason.BUSY);

        assertThat(done(x.moveTo(20)).position()).hasValue(20);

        assertThat(box.physicalPosition(1)).isEqualTo(2000);
        assertThat(failure(old).reason()).isEqualTo(Reason.SUPERSEDED);
    }

    @Test
    void aNewTargetIsApproachedFromTheBacklashSideWhereverTheAxisWas() {
        connectAndHome("axis.1.backlash = 1");
        CompletableFuture<AxisStatus> old = travel();

        done(x.moveTo(5));

        assertThat(box.commands()).endsWith("2100400", "2100500");
        assertThat(failure(old).reason()).isEqualTo(Reason.SUPERSEDED);
    }

    @Test
    void anOpenDoorHoldsAMoveBeyondItsTimeout() {
        connectAndHome("axis.1.moveTimeout = 1s");
        box.setDoorOpen(true);
        until(() -> door().equals("open"));
        CompletableFuture<AxisStatus> move = x.moveTo(1);
        Instant overdue = Instant.now().plusMillis(1500);
        until(() -> x.status().time().isAfter(overdue) || move.isDone());
        assertThat(move).isNotDone();

        box.setDoorOpen(false);

        assertThat(done(move).position()).hasValue(1);
        assertThat(door()).isEqualTo("closed");
    }

    @Test
    void aDoorWhoseClosingIsLostDoesNotStayOpen() {
        connectAndHome();
        inject("1000003\r");
        assertThat(door()).isEqualTo("open");

        done(x.moveTo(1));

        assertThat(door()).isEqualTo("unknown");
    }

    @Test
    void aStopSaysThatItCannotHaltAndWithholdsTheSecondLeg() {
        connectAndHome("axis.1.backlash = -1");
        done(x.stop());
        box.setDoorOpen(true);
        CompletableFuture<AxisStatus> move = x.moveTo(5);
        until(() -> x.status().moving());

        assertThat(failure(x.stop()).describe())
                .isEqualTo("UNSUPPORTED: x could not be stopped and may be moving: its controller has no stop command");
        assertThat(move).isNotDone();
        box.setDoorOpen(false);

        assertThat(failure(move).reason()).isEqualTo(Reason.STOPPED);
        assertThat(box.commands()).endsWith("2100600");
        assertThat(done(x.moveTo(2)).position()).hasValue(2);
    }
}
