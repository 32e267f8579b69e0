package org.cellwright.driver.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.simulator.sms60.internal.Switch;
import org.junit.jupiter.api.Test;

class MotionTest extends Bench {
    @Test
    void homesAndMovesInMillimetres() {
        connectAndHome();

        AxisStatus arrived = done(x.moveTo(12.5));

        assertThat(controller.physicalPosition(1)).isEqualTo(62_500);
        assertThat(arrived.position()).hasValue(12.5);
        assertThat(arrived.homed()).isTrue();
        assertThat(arrived.moving()).isFalse();
        assertThat(orders())
                .containsExactly("REF1=2", "REF2=2", "VEL2=2370", "VEL1=2370", "MOD1=1", "SET1=62500", "GO1");
    }

    @Test
    void sendsNoSettingThatTheControllerHolds() {
        connectAndHome();
        done(x.moveTo(1));
        done(x.moveTo(2));

        assertThat(orders("VEL")).containsExactly("VEL2=2370", "VEL1=2370");
        assertThat(orders("MOD")).hasSize(1);
    }

    @Test
    void refusesToMoveBeforeHoming() {
        connect();

        CellwrightException refusal = failure(x.moveTo(1));

        assertThat(refusal.describe()).isEqualTo("NOT_HOMED: x is not homed; run axis:home x first");
        assertThat(refusal.mayHaveActed()).isFalse();
        assertThat(orders()).isEmpty();
    }

    @Test
    void refusesWhatIsOutOfRangeInTheUsersUnits() {
        connectAndHome();

        assertThat(failure(x.moveTo(150.1)).describe())
                .isEqualTo("OUT_OF_RANGE: x: 150.1 mm is outside the travel of 0 to 150 mm");
        assertThat(failure(x.moveBy(-0.1)).reason()).isEqualTo(Reason.OUT_OF_RANGE);
        assertThat(failure(x.moveTo(Double.NaN)).reason()).isEqualTo(Reason.INVALID_INPUT);
        assertThat(failure(x.move(Move.to(1).atSpeed(70)))).hasMessageContaining("0.0084375 to 69.1115625 mm/s");
        assertThat(orders("GO")).isEmpty();
    }

    @Test
    void relativeMovesDoNotAddUpTheirRounding() {
        connectAndHome("axis.1.stepsPerUnit = 10", "axis.1.speed = 100");
        for (int i = 0; i < 10; i++) {
            done(x.moveBy(0.14));
        }
        assertThat(controller.counter(1)).isEqualTo(14);
    }

    @Test
    void appliesOffsetAndDirection() {
        connectAndHome("axis.1.invert = yes", "axis.1.offset = 150");

        assertThat(x.status().position()).hasValue(150);
        done(x.moveTo(140));

        assertThat(controller.physicalPosition(1)).isEqualTo(50_000);
    }

    @Test
    void allAxesStartWithOneCommand() {
        connectAndHome();

        done(rig.motion().move(Map.of("x", Move.to(2), "Y", Move.to(4))));

        assertThat(orders("GO")).containsExactly("GO");
        assertThat(List.of(controller.counter(1), controller.counter(2))).containsExactly(10_000, 20_000);
    }

    @Test
    void oneWrongTargetKeepsAllAxesStill() {
        connectAndHome();

        CellwrightException refusal = failure(rig.motion().move(Map.of("x", Move.to(2), "y", Move.by(-4))));

        assertThat(refusal.reason()).isEqualTo(Reason.OUT_OF_RANGE);
        assertThat(refusal.mayHaveActed()).isFalse();
        assertThat(orders("SET")).isEmpty();
    }

    @Test
    void axesOfTwoControllersAreAllCheckedBeforeAnyStarts() {
        connectAndHome();
        rig.connect("lift", "port = " + PORT, "axis.1.name = z");
        Map<String, Move> both = Map.of("x", Move.to(2), "z", Move.to(1000));

        CellwrightException refusal = failure(rig.motion().move(both));
        assertThat(refusal.reason()).isEqualTo(Reason.NOT_HOMED);
        assertThat(refusal.mayHaveActed()).isFalse();
        assertThat(orders("GO")).isEmpty();

        done(rig.equipment().axis("z").home());
        done(rig.motion().move(both));
        assertThat(rig.equipment().axis("z").status().position()).hasValue(1000);
        assertThat(x.status().position()).hasValue(2);
    }

    @Test
    void aFailureOnOneControllerStopsItsPartnerOnAnother() {
        connectAndHome();
        rig.connect("lift", "port = " + PORT, "axis.1.name = z", "axis.1.requireHome = off");
        rig.simulation("lift", PORT).inject("stop-halfway");

        CellwrightException failure = failure(rig.motion().move(Map.of("x", CRAWL, "z", Move.to(20_000))));

        assertThat(failure).hasMessageStartingWith("z did not reach 20000 step");
        assertThat(controller.isMoving(1)).isFalse();
    }

    @Test
    void anAxisMovesWhileAnotherDoes() {
        connectAndHome();
        CompletableFuture<AxisStatus> slow = crawl(x);

        done(y.moveTo(2));

        assertThat(slow).isNotDone();
    }

    @Test
    void aMoveThatNeedsANewSpeedWaitsForTheOtherAxis() {
        connectAndHome();
        CompletableFuture<AxisStatus> slow = crawl(x);
        CompletableFuture<AxisStatus> waiting = y.move(Move.to(2).atSpeed(10));
        done(y.refresh());
        assertThat(orders("VEL2")).containsExactly("VEL2=2370");

        done(x.stop());

        assertThat(failure(slow).reason()).isEqualTo(Reason.STOPPED);
        assertThat(done(waiting).position()).hasValue(2);
    }

    @Test
    void axesHomeOneAfterTheOther() {
        connect();
        CompletableFuture<AxisStatus> first = x.home();

        assertThat(done(y.home()).homed()).isTrue();
        assertThat(done(first).homed()).isTrue();
    }

    @Test
    void aNewTargetReplacesTheOld() {
        connectAndHome();
        CompletableFuture<AxisStatus> old = crawl(x);

        assertThat(failure(x.moveBy(1)).reason()).isEqualTo(Reason.BUSY);
        assertThat(failure(x.moveTo(999)).reason()).isEqualTo(Reason.OUT_OF_RANGE);
        assertThat(old).isNotDone();

        assertThat(done(x.moveTo(3)).position()).hasValue(3);
        assertThat(failure(old).reason()).isEqualTo(Reason.SUPERSEDED);
    }

    @Test
    void aJogHasTheSoftLimitAsItsTarget() {
        connectAndHome();
        CompletableFuture<AxisStatus> jog = x.jog(0.05);
        until(() -> controller.isMoving(1));

        done(x.stop());

        assertThat(done(jog).moving()).isFalse();
        assertThat(orders("SET")).containsExactly("SET1=750000");
        assertThat(done(x.jog(-10)).position()).hasValue(0);
    }

    @Test
    void backlashIsTakenUpFromOneSide() {
        connectAndHome("axis.1.backlash = 0.5");
        done(x.moveTo(10));
        done(x.moveTo(5));
        done(x.moveTo(0.2));

        assertThat(orders("SET")).containsExactly("SET1=50000", "SET1=22500", "SET1=25000", "SET1=0", "SET1=1000");
    }

    @Test
    void anAxisOutsideItsLimitsMayOnlyMoveBack() {
        connectAndHome();
        assertThat(done(x.setPosition(-5)).position()).hasValue(-5);

        assertThat(failure(x.moveBy(-1)).reason()).isEqualTo(Reason.OUT_OF_RANGE);
        assertThat(failure(x.jog(-1)).reason()).isEqualTo(Reason.OUT_OF_RANGE);
        assertThat(done(x.moveBy(1)).position()).hasValue(-4);
        assertThat(done(x.moveTo(1)).position()).hasValue(1);
    }

    @Test
    void aLimitSwitchFailsTheMoveAndTheWayBackIsOpen() {
        connectAndHome("axis.1.speed = 2");
        controller.placeSwitch(1, Switch.MAXDEC, 10_000);

        CellwrightException failure = failure(x.moveTo(10));

        assertThat(failure.reason()).isEqualTo(Reason.LIMIT_SWITCH);
        assertThat(failure.mayHaveActed()).isTrue();
        assertThat(x.status().switches()).containsExactly(LimitSwitch.HIGH);
        assertThat(done(x.moveTo(1)).switches()).isEmpty();
    }

    @Test
    void oneMovesSpeedDoesNotBecomeTheDefault() {
        rig.connect("table", "port = " + PORT, "axis.1.requireHome = off");
        MotionAxis axis = rig.equipment().axis("table.1");

        done(axis.move(Move.to(1000).atSpeed(4218.75)));
        done(axis.moveTo(2000));

        assertThat(axis.unit()).isEqualTo("step");
        assertThat(orders("VEL")).containsExactly("VEL1=100", "VEL1=237");
    }

    @Test
    void aSwitchThatCostsTheReferenceCanBeLeftByADistanceButNotByATarget() {
        connectAndHome("axis.1.speed = 2", "axis.1.backlash = 0.1");
        controller.placeSwitch(1, Switch.MAXSTOP, 10_000);
        assertThat(failure(x.moveTo(10)).reason()).isEqualTo(Reason.LIMIT_SWITCH);
        assertThat(x.status().homed()).isFalse();

        assertThat(failure(x.moveTo(1)).reason()).isEqualTo(Reason.NOT_HOMED);
        assertThat(failure(x.moveBy(1)).reason()).isEqualTo(Reason.NOT_HOMED);
        assertThat(failure(x.jog(1)).reason()).isEqualTo(Reason.NOT_HOMED);
        assertThat(done(x.moveBy(-1)).switches()).isEmpty();

        assertThat(failure(x.moveBy(-0.5)).reason()).isEqualTo(Reason.NOT_HOMED);
    }
}
