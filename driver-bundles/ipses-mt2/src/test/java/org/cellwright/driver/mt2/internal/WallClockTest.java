package org.cellwright.driver.mt2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.concurrent.atomic.AtomicLong;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.mt2.internal.Mt2Family;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The timeouts that all drivers share, under a wall clock that jumps by a day at each reading. */
@Execution(ExecutionMode.CONCURRENT)
class WallClockTest {
    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void noTimeoutComesEarlyOrStaysAway(int direction) {
        AtomicLong days = new AtomicLong();
        InstantSource jumping = () -> Instant.EPOCH.plus(Duration.ofDays(days.addAndGet(direction)));
        try (Rig rig = new Rig(jumping.withZone(ZoneOffset.UTC), new Mt2Driver(), new Mt2Family())) {
            Simulation stage = rig.simulation("stage", "sim:?speedup=20");
            Device device =
                    rig.connect("stage", "port = sim:?speedup=20", "replyTimeout = 300ms", "axis.1.settle = 50ms");
            MotionAxis x = rig.equipment().axis("stage.1");
            done(x.home());

            stage.link().replyTo("W").drop();
            assertThat(done(x.moveTo(100)).position()).hasValue(100);
            done(rig.equipment().portOf("stage.out1").pulse("stage.out1", Duration.ofMillis(20)));

            stage.link().silence(true);
            assertThat(failure(x.refresh()).reason()).isIn(Reason.TIMEOUT, Reason.LINK_LOST);
            stage.link().silence(false);
            until(device, DeviceState.ONLINE);
            assertThat(days.get() * direction).as("the clock's jumps").isGreaterThan(20);
        }
    }
}
