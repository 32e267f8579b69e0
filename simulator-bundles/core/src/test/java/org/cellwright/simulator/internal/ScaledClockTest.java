package org.cellwright.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.TimeSource;
import org.junit.jupiter.api.Test;

class ScaledClockTest {
    /** A computer so busy that no alarm ever rings. */
    private static final class Overloaded implements TimeSource {
        long now;

        @Override
        public long nanos() {
            return now;
        }

        @Override
        public Subscription at(long nanos, Runnable task) {
            return () -> {};
        }
    }

    private final Overloaded time = new Overloaded();

    private ScaledClock clock(int speedup) {
        return new ScaledClock(time, speedup, defect -> {
            throw defect;
        });
    }

    @Test
    void lateTimersRunBeforeAnyOtherWorkEachAtItsOwnTime() {
        ScaledClock clock = clock(10);
        List<Long> seen = new ArrayList<>();
        Runnable note = () -> seen.add(clock.now().toSeconds());
        clock.after(Duration.ofSeconds(3), note);
        clock.after(Duration.ofSeconds(1), () -> clock.after(Duration.ofSeconds(1), note));
        clock.after(Duration.ofSeconds(4), note).close();
        clock.afterReal(Duration.ofSeconds(1), note);
        time.now = Duration.ofSeconds(2).toNanos();
        clock.run(note);
        assertThat(seen).containsExactly(2L, 3L, 10L, 20L);
    }

    @Test
    void aYearAtTheHighestSpeedUpDoesNotOverflow() {
        ScaledClock clock = clock(10_000);
        time.now = Duration.ofDays(365).toNanos();
        assertThat(clock.now()).isEqualTo(Duration.ofDays(3_650_000));
    }
}
