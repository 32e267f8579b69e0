package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.api.motion.PathSegment;
import org.cellwright.simulator.SimClock;
import org.junit.jupiter.api.Test;

/** What an axis does while all is well. */
interface MoveTests {
    @Test
    default void axis_aMissingCapabilityIsRefusedWithNothingSent(AxisStand x) {
        x.ready();
        MotionAxis axis = x.axis();
        Map<AxisCapability, Supplier<CompletableFuture<?>>> uses = new TreeMap<>(Map.of(
                AxisCapability.HOME, axis::home,
                AxisCapability.JOG, () -> axis.jog(x.strides(1)),
                AxisCapability.SPEED, () -> axis.move(Move.to(x.strides(1)).atSpeed(x.strides(1))),
                AxisCapability.SET_POSITION, () -> axis.setPosition(x.strides(1)),
                AxisCapability.PATH, () -> line(x, 1)));
        uses.keySet().removeAll(axis.capabilities());
        assumeFalse(uses.isEmpty(), "the axis has every capability");

        uses.values().forEach(use -> Patience.assertUntouched(x.stand.assertRefused(use, Reason.UNSUPPORTED)));
    }

    @Test
    default void axis_aMoveOfZeroLengthCompletesOnce(AxisStand x) {
        x.ready();
        x.goTo(1);
        long moves = x.truth.moves();

        x.assertArrived(x.patience.done(x.axis().moveBy(0)), 1);
        x.goTo(1);

        assertThat(x.truth.moves()).isLessThanOrEqualTo(moves + 2);
        x.goTo(2);
    }

    @Test
    default void axis_aMoveRunsAtTheSpeedThatItNames(AxisStand x) {
        x.ready();
        x.need(AxisCapability.SPEED);
        Range speeds = x.axis().speedRange().orElseThrow();
        double speed = Math.max(speeds.min(), Math.min(speeds.max(), x.strides(0.5)));
        CompletableFuture<AxisStatus> move =
                x.underWay(x.axis().move(x.longMove().atSpeed(speed)));

        // By the simulator's clock, so that a busy computer changes nothing.
        record Passage(double position, double seconds) {}
        SimClock clock = x.stand.mischief.clock();
        Function<Double, Passage> passing = place -> {
            x.patience.until("the axis has passed " + place, () -> x.position() > place || move.isDone());
            return clock.call(
                    () -> new Passage(x.position(), (double) clock.now().toMillis() / 1000));
        };
        Passage first = passing.apply(x.position() + x.strides(1));
        Passage second = passing.apply(first.position() + x.strides(1));

        assertThat((second.position() - first.position()) / (second.seconds() - first.seconds()))
                .as("the speed of the axis")
                .isCloseTo(speed, within(speed / 4));
    }

    @Test
    default void axis_aNewTargetReplacesTheOldOrIsRefused(AxisStand x) {
        x.ready();
        CompletableFuture<AxisStatus> old = x.crawl();
        x.stand.assertRefused(() -> x.axis().moveBy(x.strides(1)), Reason.BUSY);

        if (x.can(AxisCapability.RETARGET)) {
            x.goTo(2);
            x.patience.fails(old, Reason.SUPERSEDED);
        } else {
            x.stand.assertRefused(() -> x.axis().moveTo(x.strides(2)), Reason.UNSUPPORTED);
            x.assertKeepsMoving(old);
        }
    }

    @Test
    default void axis_aJogEndsAtTheSoftLimitEvenWithNoServer(AxisStand x) {
        x.ready("axis.1.min = " + x.strides(1));
        x.need(AxisCapability.JOG);
        x.goTo(4);
        Range speeds = x.axis().speedRange().orElseThrow();
        long moves = x.truth.moves();
        x.stand.mischief.beforeReply(() -> x.truth.moves() > moves, x.stand.simulation.link()::unplug);

        x.patience.outcome(x.axis().jog(-Math.max(speeds.min(), Math.min(speeds.max(), x.strides(5)))));

        x.patience.until("the axis rests", () -> !x.truth.moving());
        x.assertAt(1);
    }

    @Test
    default void axis_aJogThatIsStoppedSucceeds(AxisStand x) {
        x.ready();
        x.need(AxisCapability.JOG);
        x.need(AxisCapability.STOP);
        CompletableFuture<AxisStatus> jog =
                x.underWay(x.axis().jog(x.axis().speedRange().orElseThrow().min()));

        x.patience.done(x.axis().stop());

        assertThat(x.patience.done(jog).moving()).isFalse();
        x.assertAtRest();
    }

    @Test
    default void axis_settingThePositionMovesNothing(AxisStand x) {
        x.ready();
        x.need(AxisCapability.SET_POSITION);
        x.goTo(1);
        long moves = x.truth.moves();

        AxisStatus status = x.patience.done(x.axis().setPosition(x.strides(5)));

        assertThat(status.position().orElse(Double.NaN)).isCloseTo(x.strides(5), within(x.tolerance()));
        assertThat(x.truth.moves()).isEqualTo(moves);
        x.patience.done(x.axis().moveTo(x.strides(6)));
        x.assertAt(2);
    }

    @Test
    default void axis_aPathEndsAtItsLastPoint(AxisStand x) {
        x.ready();
        x.need(AxisCapability.PATH);

        x.patience.done(line(x, 3));

        x.assertAt(3);
    }

    @Test
    default void rule1_callersOfAnAxisShareOneThread(AxisStand x) {
        x.ready();

        x.stand.trials.assertOneOwner(
                () -> CompletableFuture.allOf(x.axis().refresh(), x.axis().moveBy(x.strides(1))));

        x.assertAtRest();
        x.assertTruthful(x.patience.done(x.axis().refresh()));
    }

    @Test
    default void rule4_homingEndsAtRestAtTheReference(AxisStand x) {
        x.stand.connect();
        x.need(AxisCapability.HOME);

        // The second run begins with a reference, which must not pass for its result.
        for (int run = 0; run < 2; run++) {
            assertHomes(x);
            x.goTo(5);
        }
    }

    @Test
    default void rule4_aSwitchOnTheWayIsNotTheEndOfHoming(AxisStand x) {
        String touch = x.stand.fault("touch-switch");
        x.stand.connect();
        x.need(AxisCapability.HOME);

        x.stand.simulation.inject(touch);

        assertHomes(x);
    }

    @Test
    default void rule4_eachMoveStartsOnceAndEndsAtRestAtItsTarget(AxisStand x) {
        x.ready();
        long moves = x.truth.moves();

        x.goTo(5);
        x.assertArrived(x.patience.done(x.axis().moveBy(x.strides(-2))), 3);
        x.assertArrived(x.patience.done(x.axis().moveBy(x.strides(1))), 4);
        x.goTo(1);

        assertThat(x.truth.moves()).as("the starts").isEqualTo(moves + 4);
    }

    @Test
    default void rule4_aMoveIsNotDoneWhileTheAxisMoves(AxisStand x) {
        x.ready();

        x.assertKeepsMoving(x.crawl());

        assertThat(x.patience.done(x.axis().refresh()).moving()).isTrue();
    }

    @Test
    default void rule4_aMomentOfRestAfterTheStartIsNotTheEnd(AxisStand x) {
        String late = x.stand.fault("late-start");
        x.ready();

        x.stand.simulation.inject(late);
        x.goTo(2);

        if (x.can(AxisCapability.HOME)) {
            x.stand.simulation.inject(late);
            assertHomes(x);
        }
    }

    @Test
    default void rule4_aMoveThatIsHaltedAtTheControllerFails(AxisStand x) {
        String halt = x.stand.fault("halt");
        x.readyForSilence();
        CompletableFuture<AxisStatus> move = x.crawl();

        x.stand.simulation.inject(halt);

        Reason reason = x.can(AxisCapability.READ_POSITION) ? Reason.STOPPED : Reason.TIMEOUT;
        x.patience.failsHavingActed(move, Reason.STOPPED, reason);
        x.regain();
    }

    private static void assertHomes(AxisStand x) {
        long moves = x.truth.moves();
        AxisStatus status = x.patience.done(x.axis().home());
        x.assertAtRest();
        assertThat(x.truth.moves()).as("the starts").isGreaterThan(moves);
        assertThat(status.homed() && status.position().isPresent())
                .as("homed, with a position")
                .isTrue();
        x.assertTruthful(status);
    }

    private static CompletableFuture<Void> line(AxisStand x, double place) {
        PathSegment line = new PathSegment.Line(Map.of(x.axis().name(), x.strides(place)));
        OptionalDouble speed =
                x.axis().speedRange().stream().mapToDouble(Range::max).findAny();
        return x.stand.rig.motion().follow(List.of(line), speed);
    }
}
