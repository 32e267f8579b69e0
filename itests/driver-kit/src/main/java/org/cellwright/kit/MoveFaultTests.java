package org.cellwright.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What an axis does when its link or its controller fails. */
interface MoveFaultTests {
    @ParameterizedTest
    @EnumSource(names = {"LOST_REPLY", "LATE_REPLY", "GARBLED_REPLY"})
    default void rule3_aRelativeMoveIsNotRepeatedForWantOfAConfirmation(Spoil spoil, AxisStand x) {
        // Only while the position is unknown does a distance reach the controller as one.
        x.stand.connect(AxisStand.HOME_OPTIONAL, AxisStand.SHORT_TIMEOUT);
        Optional<CellwrightException> failure = moveByOneStride(spoil, x);

        if (failure.filter(refusal -> refusal.reason() == Reason.NOT_HOMED && !refusal.mayHaveActed())
                .isPresent()) {
            x.stand.mischief.disarm();
            x.ready(AxisStand.SHORT_TIMEOUT);
            moveByOneStride(spoil, x);
        }
        assertThat(x.stand.mischief.disarm()).as("the axis was started").isTrue();
    }

    private static Optional<CellwrightException> moveByOneStride(Spoil spoil, AxisStand x) {
        long moves = x.truth.moves();
        double start = x.position();
        x.stand.trials.spoilConfirmation(spoil, x.truth::moves);

        Optional<CellwrightException> failure = x.patience.outcome(x.axis().moveBy(x.strides(1)));

        x.patience.throughout(Stand.A_WHILE, () -> Trials.judge(spoil, failure, x.truth.moves() - moves));
        double least = failure.isEmpty() ? x.strides(1) : 0;
        assertThat(x.position() - start)
                .as("how far the axis went")
                .isBetween(least - x.tolerance(), x.strides(1) + x.tolerance());
        return failure;
    }

    @Sweep
    default void rule5_noSpoiledExchangeMakesAMoveLie(Spoil spoil, int first, AxisStand x) {
        x.ready(spoil == Spoil.SPLIT_REPLY ? new String[0] : new String[] {AxisStand.SHORT_TIMEOUT});
        IntConsumer trial = exchange -> {
            long moves = x.truth.moves();
            CompletableFuture<AxisStatus> move = x.axis().moveTo(x.strides(3));
            Optional<CellwrightException> failure = x.patience.outcome(move);
            if (failure.isEmpty()) {
                x.assertArrived(move.join(), 3);
            }
            Trials.judge(spoil, failure, x.truth.moves() - moves);
        };

        x.stand.trials.sweep(spoil, first, trial, x::regain);
    }

    @ParameterizedTest(name = "reply {0}, after {1} timeouts")
    @CsvSource({"1, 1.1", "2, 1.5", "3, 1.1", "2, 2.7"})
    default void rule5_aLateReplyAnswersNoLaterQuestion(int reply, double timeouts, AxisStand x) {
        x.ready();
        x.need(AxisCapability.READ_POSITION);
        x.goTo(3);
        AtomicInteger left = new AtomicInteger(reply);
        Duration delay = Duration.ofMillis(Math.round((double) Stand.REPLY_TIMEOUT.toMillis() * timeouts));
        x.stand.mischief.beforeReply(
                () -> left.decrementAndGet() == 0,
                () -> x.stand.simulation.link().nextReply().delay(delay));

        AtomicInteger answers = new AtomicInteger();
        x.patience.until("the axis has been read five times", () -> {
            CompletableFuture<AxisStatus> reading = x.axis().refresh();
            if (x.patience.outcome(reading).isEmpty()) {
                x.assertArrived(reading.join(), 3);
                answers.incrementAndGet();
            }
            return answers.get() == 5;
        });
        x.goTo(1);
    }

    @Test
    default void rule5_theRepliesToTheLastMoveLeftInTheLineCompleteNothing(AxisStand x) {
        x.ready();
        x.stand.mischief.takeReplies();
        x.goTo(1);
        x.stand.settle();

        x.stand.leaveInLine(x.stand.mischief.takeReplies());

        x.assertKeepsMoving(x.crawl());
    }

    @Test
    default void rule6_aNewServerMovesNothingAndKnowsWhatTheControllerCanTell(AxisStand x) {
        x.ready();
        x.goTo(3);
        Stand.Deeds before = x.stand.deeds();

        x.stand.connect();

        x.stand.assertDoesNothing(Stand.A_WHILE, before);
        AxisStatus status = x.axis().status();
        if (x.can(AxisCapability.READ_POSITION)) {
            x.assertArrived(status, 3);
        } else {
            assertThat(status.position())
                    .as("a position that cannot be asked for")
                    .isEmpty();
            assertThat(status.homed()).isFalse();
        }
    }

    @Test
    default void rule6_aRestartOfTheControllerLeavesNoFalsePosition(AxisStand x) {
        String restart = x.stand.fault("power-cycle", "restart");
        x.ready();
        x.need(AxisCapability.READ_POSITION);
        x.need(AxisCapability.HOME);
        x.goTo(3);
        long moves = x.truth.moves();

        x.stand.simulation.inject(restart);

        x.patience.until(
                "the axis can be read",
                () -> x.patience.outcome(x.axis().refresh()).isEmpty());
        x.assertTruthful(x.axis().status());
        assertThat(x.truth.moves()).as("the starts").isEqualTo(moves);
        x.regain();
    }

    @Test
    default void rule4_aRestartOfTheControllerFailsTheMove(AxisStand x) {
        String restart = x.stand.fault("power-cycle", "restart");
        x.readyForSilence();
        CompletableFuture<AxisStatus> move = x.crawl();

        x.stand.simulation.inject(restart);

        x.patience.failsHavingActed(move);
    }

    @Test
    default void rule7_aLostLinkFailsTheMoveAndItsReturnStopsTheAxis(AxisStand x) {
        x.ready();
        CompletableFuture<AxisStatus> move = x.crawl();
        long moves = x.truth.moves();

        x.stand.dropLink();

        x.patience.failsHavingActed(move, Reason.LINK_LOST);
        assertThat(x.axis().status().position())
                .as("the position while offline")
                .isEmpty();
        x.patience.failsUntouched(x.axis().moveTo(0), Reason.LINK_LOST);
        assertThat(x.patience.fails(x.axis().stop())).hasMessageContaining("could not be stopped");
        x.stand.restoreLink();
        if (x.can(AxisCapability.STOP)) {
            x.patience.until("the axis has been stopped", () -> !x.truth.moving());
        }
        assertThat(x.truth.moves()).as("the starts").isEqualTo(moves);
        x.regain();
    }
}
