package org.cellwright.simulator.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cellwright.simulator.ManualClock;
import org.cellwright.simulator.Slide;
import org.junit.jupiter.api.Test;

class SlideTest {
    private final ManualClock time = new ManualClock();
    private final ScaledClock clock = new ScaledClock(time, 10, defect -> {
        throw defect;
    });
    private final Slide slide = new Slide(clock, 100);
    private final List<String> events = new ArrayList<>();

    @Test
    void travelsInSimulatedTimeAndArrivesOnce() {
        slide.moveTo(-100, 20, () -> events.add("there"));
        time.advance(Duration.ofMillis(999));
        assertThat(slide.position()).isEqualTo(-99);
        assertThat(events).isEmpty();
        time.advance(Duration.ofSeconds(5));
        assertThat(slide.position()).isEqualTo(-100);
        assertThat(events).containsExactly("there");
    }

    @Test
    void aNewTargetStartsFromWhereItIsAndTheOldOneNeverArrives() {
        slide.moveTo(300, 20, () -> events.add("old"));
        time.advance(Duration.ofMillis(500));
        slide.moveTo(0, 20, () -> events.add("new"));
        assertThat(slide.position()).isEqualTo(200);
        time.advance(Duration.ofSeconds(1));
        assertThat(events).containsExactly("new");
    }

    @Test
    void aPauseIsInRealTimeAndAStopEndsIt() {
        slide.pause(Duration.ofSeconds(1), () -> events.add("on"));
        time.advance(Duration.ofMillis(999));
        slide.stop();
        assertThat(events).isEmpty();
        assertThat(time.idle()).isTrue();
    }
}
