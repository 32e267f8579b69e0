package org.cellwright.support.internal.axis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.LongToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays an axis and its polls in made-up time. */
class ForecastTest {
    private static final long MILLI = 1_000_000;
    private static final long POLL = 8 * MILLI;
    private static final double SPEED = 1000;

    private final Lag lag = new Lag();
    private final Random random = new Random(7);

    private record Cost(long late, int queries) {}

    /** A step takes a millisecond in name, and the move this long in truth. */
    private Cost move(long steps, double millis) {
        Forecast forecast = new Forecast(lag, 0, steps, SPEED, POLL);
        forecast.learnFromIt();
        long end = (long) (millis * MILLI);
        long asked = Math.max(0, forecast.end());
        int queries = 1;
        for (; asked < end; asked += POLL, queries++) {
            forecast.seenMoving(asked);
        }
        forecast.arrived(asked);
        return new Cost(asked - end, queries);
    }

    private List<Cost> moves(int count, LongToDoubleFunction millis) {
        return random.longs(count, 20, 900)
                .mapToObj(steps -> move(steps, millis.applyAsDouble(steps)))
                .toList();
    }

    static Stream<LongToDoubleFunction> laterThanInName() {
        return Stream.of(
                steps -> (double) steps,
                steps -> (double) steps + 130,
                steps -> (double) steps * 1.4,
                // Ramps of 300 ms, which a short move never gets to the top of.
                steps -> steps >= 300 ? (double) steps + 300 : 2 * Math.sqrt(300.0 * (double) steps));
    }

    @ParameterizedTest
    @MethodSource("laterThanInName")
    void aWrongPredictionNeverCostsMoreThanOnePoll(LongToDoubleFunction millis) {
        assertThat(moves(500, millis)).allMatch(cost -> cost.late() <= POLL);
    }

    /** A loop that asks back to back is half a poll late, on average. */
    @ParameterizedTest
    @MethodSource("laterThanInName")
    void aWrongPredictionIsNoLaterThanAskingAllTheTime(LongToDoubleFunction millis) {
        assertThat(moves(500, millis).stream().mapToLong(Cost::late).sum() / 500)
                .isLessThan(POLL / 2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-5, 0, 3.3, 130})
    void aSteadyLagIsLearnedToAFractionOfAPoll(double steady) {
        IntStream.range(0, 40).forEach(each -> move(400, 400 + steady));

        List<Cost> costs =
                IntStream.range(0, 90).mapToObj(each -> move(400, 400 + steady)).toList();

        assertThat(costs)
                .filteredOn(cost -> cost.queries() == 1 && cost.late() <= POLL / 4)
                .hasSizeGreaterThan(75);
    }

    @Test
    void oneLateMoveDoesNotDelayTheNext() {
        IntStream.range(0, 3).forEach(each -> move(400, 399.5));
        move(400, 900);

        assertThat(move(400, 399.5).late()).isLessThan(POLL / 2);
    }

    @Test
    void rampsThatHaveGoneAreForgottenAtOnceAfterASettingAndSoonWithoutOne() {
        IntStream.range(0, 20).forEach(each -> move(400, 700));
        IntStream.range(0, 25).forEach(each -> move(400, 550));
        assertThat(move(400, 550).late()).isLessThanOrEqualTo(POLL);

        lag.doubt();

        assertThat(move(400, 400).late()).isLessThanOrEqualTo(POLL);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void aPositionOnTheWayMovesTheQueryButNotBeyondTheEnd(double pace) {
        Forecast forecast = new Forecast(lag, 0, 1000, SPEED, POLL);
        long end = (long) (1000 * MILLI / pace);
        long asked = end - 100 * MILLI;

        forecast.seenShort(asked, asked + POLL, 1000 - (long) (pace * (double) (asked + POLL / 2) / MILLI));

        assertThat(forecast.end()).isBetween(asked + 40 * MILLI, end);
    }
}
