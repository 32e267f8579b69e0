package org.cellwright.support.internal.axis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import org.cellwright.api.Range;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Target;
import org.cellwright.support.internal.whiteboard.Whiteboard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LegTest {
    private static final long SECOND = 1_000_000_000L;

    private final Whiteboard whiteboard = new Whiteboard(Clock.systemUTC());
    private final Axis axis = new Axis(
            new AxisSettings(
                    1,
                    "x",
                    true,
                    new Scale("mm", 100, 0, false),
                    new Range(0, 1000),
                    Set.of(),
                    Optional.of(new Range(1, 100)),
                    Optional.empty(),
                    0,
                    0.02,
                    true,
                    Optional.empty(),
                    Optional.empty(),
                    Duration.ZERO,
                    0),
            new Range(0, 100_000),
            whiteboard);

    @AfterEach
    void close() {
        whiteboard.close();
    }

    private Leg moveAtOneMillimetreASecond(long steps) {
        axis.update(AxisReading.of(OptionalLong.of(0), false, true));
        return Leg.move(
                axis,
                new Target(1, steps, false, OptionalDouble.of(100), 0),
                0,
                steps / 100.0,
                Optional.of(new Forecast(new Lag(), 0, steps, 100, SECOND / 100)));
    }

    private void see(Leg leg, long second, long position, boolean moving) {
        axis.update(AxisReading.of(OptionalLong.of(position), moving, true));
        leg.review(second * SECOND, second * SECOND, true, false);
    }

    @Test
    void aHealthyMoveOfMinutesHasNoTimeout() {
        Leg leg = moveAtOneMillimetreASecond(90_000);
        assertThat(leg.predictedEnd()).hasValue(900 * SECOND);

        IntStream.range(1, 900).forEach(second -> see(leg, second, second * 100L, true));
        see(leg, 900, 90_000, false);

        assertThat(leg.isDone()).isTrue();
    }

    @Test
    void anAxisFarSlowerThanItsSettingGoesOnWhileItGains() {
        Leg leg = moveAtOneMillimetreASecond(100);

        IntStream.range(1, 100).forEach(second -> see(leg, second, second, true));

        assertThat(leg.isDone()).isFalse();
        assertThatThrownBy(() -> see(leg, 105, 99, true)).hasMessageContaining("did not reach 1 mm in 105 s");
    }

    @Test
    void passingTheTargetIsNotArriving() {
        Leg leg = moveAtOneMillimetreASecond(100);
        see(leg, 1, 100, true);
        assertThat(leg.isDone()).isFalse();
    }

    @Test
    void restCountsOnlyWithinTheTolerance() {
        Leg near = moveAtOneMillimetreASecond(100);
        see(near, 2, 98, false);
        assertThat(near.isDone()).isTrue();

        Leg far = moveAtOneMillimetreASecond(100);
        assertThatThrownBy(() -> see(far, 2, 97, false)).hasMessageContaining("stopped short at 0.97 mm");
    }

    @Test
    void aMoveThatCostsTheReferenceFailsEvenAtItsTarget() {
        Leg leg = moveAtOneMillimetreASecond(100);
        axis.update(AxisReading.of(OptionalLong.of(100), false, false));
        assertThatThrownBy(() -> leg.review(SECOND, SECOND, true, false)).hasMessageContaining("lost its reference");
    }
}
