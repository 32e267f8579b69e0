package org.cellwright.support.internal.line;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TallyTest {
    @Test
    void aSlowReplyInEveryThreeDoesNotLengthenTheUsualRoundTrip() {
        Tally tally = new Tally();

        for (int i = 0; i < 300; i++) {
            tally.roundTrip(i % 3 == 0 ? 160_000 : 50_000);
        }

        assertThat(tally.usualRoundTrip()).isBetween(50_000L, 54_000L);
    }
}
