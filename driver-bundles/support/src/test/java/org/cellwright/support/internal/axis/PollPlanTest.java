package org.cellwright.support.internal.axis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalLong;
import org.cellwright.driver.Look;
import org.junit.jupiter.api.Test;

class PollPlanTest {
    private static final long MS = 1_000_000;

    private static PollPlan plan(long now, long end) {
        return PollPlan.next(now * MS, now * MS, 0, 30 * MS, OptionalLong.of(end * MS));
    }

    @Test
    void asksFiveTimesASecondWhileTheEndIsFar() {
        assertThat(plan(0, 5000)).isEqualTo(new PollPlan(200 * MS, Look.PROGRESS));
    }

    @Test
    void keepsTheLineFreeForTheDecidingQuery() {
        assertThat(plan(0, 220)).isEqualTo(new PollPlan(220 * MS, Look.END));
    }

    @Test
    void asksBackToBackOnceTheEndIsDue() {
        assertThat(plan(1000, 990)).isEqualTo(new PollPlan(1002 * MS, Look.END));
    }

    @Test
    void easesOffAndReadsThePositionWhenThePredictionWasFarOut() {
        assertThat(plan(3000, 990)).isEqualTo(new PollPlan(3040 * MS, Look.PROGRESS));
    }
}
