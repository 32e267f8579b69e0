package org.cellwright.kit;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.Map;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.junit.jupiter.api.Test;

/** What keeps an axis from moving. */
interface MoveCheckTests {
    @Test
    default void rule9_anAxisThatIsNotHomedDoesNotMove(AxisStand x) {
        x.stand.connect("axis.1.requireHome = on");
        assumeFalse(x.axis().status().homed(), "the controller has a reference from the start");

        x.stand.assertRefused(() -> x.axis().moveTo(x.strides(1)), Reason.NOT_HOMED);
        x.stand.assertRefused(() -> x.axis().moveBy(x.strides(1)), Reason.NOT_HOMED);
    }

    @Test
    default void rule9_noWayOfAskingPassesTheSoftLimits(AxisStand x) {
        x.ready("axis.1.max = " + x.strides(10));
        MotionAxis axis = x.axis();
        double beyond = x.strides(11);

        x.stand.assertRefused(() -> axis.moveTo(beyond), Reason.OUT_OF_RANGE);
        x.stand.assertRefused(() -> axis.moveBy(beyond), Reason.OUT_OF_RANGE);
        x.stand.assertRefused(
                () -> x.stand.rig.motion().move(Map.of(axis.name(), Move.to(beyond))), Reason.OUT_OF_RANGE);
        x.stand.assertRefused(() -> axis.moveTo(Double.NaN), Reason.INVALID_INPUT);
    }

    @Test
    default void rule9_anAxisOutsideItsLimitsMayOnlyMoveBack(AxisStand x) {
        x.ready();
        x.need(AxisCapability.HOME);
        x.ready("axis.1.min = " + x.strides(5));
        x.goTo(2);

        x.stand.assertRefused(() -> x.axis().moveBy(x.strides(-1)), Reason.OUT_OF_RANGE);

        x.goTo(6);
    }

    @Test
    default void rule9_aGuardRefusesAllMotion(AxisStand x) {
        x.ready();
        MotionAxis axis = x.axis();
        x.stand.interlock(() -> true);

        x.stand.assertRefused(() -> axis.moveTo(x.strides(1)), Reason.INTERLOCK);
        x.stand.assertRefused(axis::home, Reason.INTERLOCK);
        x.stand.assertRefused(
                () -> x.stand.rig.motion().move(Map.of(axis.name(), Move.by(x.strides(1)))), Reason.INTERLOCK);
    }

    @Test
    default void rule9_theGuardsAreAskedJustBeforeAMoveStarts(AxisStand x) {
        x.ready();

        x.stand.trials.assertGuardedToTheLast(() -> x.axis().moveTo(x.strides(1)), x.truth::moves);
    }
}
