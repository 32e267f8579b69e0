package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.junit.jupiter.api.Test;

/** How an axis is stopped: by a caller, or because its device leaves. */
interface StopTests {
    @Test
    default void rule2_aStopCompletesAtRestAndFailsTheMove(AxisStand x) {
        CompletableFuture<AxisStatus> move = stoppableMove(x);

        x.patience.done(x.axis().stop());

        assertStopped(x, move);
        x.regain();
    }

    @Test
    default void rule2_aStopOvertakesAllThatWaits(AxisStand x) {
        CompletableFuture<AxisStatus> move = stoppableMove(x);
        x.stand.tap.hold();
        CompletableFuture<?> queue = CompletableFuture.allOf(
                Stream.generate(x.axis()::refresh).limit(30).toArray(CompletableFuture<?>[]::new));
        x.patience.until("a query is on the wire", () -> x.stand.tap.isHolding() || queue.isDone());
        AtomicInteger requests = x.stand.mischief.countRequests(x.truth::moving);

        CompletableFuture<Void> stop = x.stand.device().stop();
        x.stand.tap.release();

        x.patience.done(stop);
        assertStopped(x, move);
        assertThat(requests.get()).as("the requests until the axis rested").isLessThan(15);
    }

    @Test
    default void rule2_aLostStopIsSentAgain(AxisStand x) {
        CompletableFuture<AxisStatus> move = stoppableMove(x);
        x.assertKeepsMoving(move);
        x.stand.mischief.loseNewRequest();

        x.patience.done(x.axis().stop());

        assertStopped(x, move);
    }

    @Test
    default void rule2_aStopBeforeTheStartWithholdsTheMove(AxisStand x) {
        x.ready();

        x.stand.trials.assertWithheld(() -> x.axis().move(x.longMove()), x.truth::moves);
    }

    @Test
    default void rule2_aStopInTheFirstLegOfBacklashCancelsTheSecond(AxisStand x) {
        CompletableFuture<AxisStatus> move = stoppableMove(x, "axis.1.backlash = " + x.strides(-1));
        long moves = x.truth.moves();

        x.patience.done(x.axis().stop());

        assertStopped(x, move);
        assertStartsNothing(x, moves);
        x.regain();
    }

    @Test
    default void rule2_aStopWhileSettlingEndsTheMove(AxisStand x) {
        x.ready();
        x.stand.connect("axis.1.settle = 1min", AxisStand.HOME_OPTIONAL);
        CompletableFuture<AxisStatus> move = x.axis().moveTo(x.strides(2));
        x.patience.until("the axis settles", () -> {
            AxisStatus status = x.axis().status();
            return !status.moving() && Math.abs(status.position().orElse(0) - x.strides(2)) < x.tolerance();
        });
        long moves = x.truth.moves();

        x.patience.done(x.axis().stop());

        x.patience.fails(move, Reason.STOPPED);
        assertStartsNothing(x, moves);
        x.assertAt(2);
    }

    @Test
    default void rule2_anAxisThatCannotBeStoppedSaysSo(AxisStand x) {
        x.ready();
        assumeFalse(x.can(AxisCapability.STOP), "the axis can be stopped");
        CompletableFuture<AxisStatus> move = x.crawl();

        assertThat(x.stand.assertRefused(x.axis()::stop, Reason.UNSUPPORTED))
                .hasMessageContaining(x.axis().name());

        x.assertKeepsMoving(move);
    }

    @Test
    default void rule8_aNewConfigurationStopsTheAxisAndTakesEffect(AxisStand x) {
        CompletableFuture<AxisStatus> move = stoppableMove(x);
        MotionAxis old = x.axis();
        // Its successor cannot know of the stop, and may ask what a stopped controller does not hear.
        x.stand.excuseViolations();

        x.stand.configure("axis.1.max = " + x.strides(10), AxisStand.HOME_OPTIONAL);

        assertStopped(x, move);
        x.patience.failsUntouched(old.moveTo(x.strides(1)));
        assertThat(x.axis().travel().max()).isCloseTo(x.strides(10), within(x.tolerance()));
        x.regain();
    }

    @Test
    default void rule8_aFileThatIsEmptiedAndRewrittenStopsTheAxisAndBringsItBack(AxisStand x) {
        CompletableFuture<AxisStatus> move = stoppableMove(x);
        x.stand.excuseViolations();

        Device emptied = x.stand.rig.configure(Stand.DEVICE);

        assertThat(emptied.status().state()).isEqualTo(DeviceState.MISCONFIGURED);
        assertStopped(x, move);
        x.stand.configure("axis.1.max = " + x.strides(10), AxisStand.HOME_OPTIONAL);
        assertThat(x.axis().travel().max()).isCloseTo(x.strides(10), within(x.tolerance()));
        x.regain();
    }

    @Test
    default void rule9_noGuardRefusesAStop(AxisStand x) {
        CompletableFuture<AxisStatus> move = stoppableMove(x);
        x.stand.interlock(() -> true);

        x.patience.done(x.axis().stop());

        assertStopped(x, move);
    }

    private static CompletableFuture<AxisStatus> stoppableMove(AxisStand x, String... settings) {
        x.ready(settings);
        x.need(AxisCapability.STOP);
        return x.crawl();
    }

    private static void assertStopped(AxisStand x, CompletableFuture<AxisStatus> move) {
        x.assertAtRest();
        x.patience.failsHavingActed(move, Reason.STOPPED);
    }

    private static void assertStartsNothing(AxisStand x, long moves) {
        x.patience.throughout(
                Stand.A_WHILE,
                () -> assertThat(x.truth.moves()).as("the starts").isEqualTo(moves));
    }
}
