package org.cellwright.simulator.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.History;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.TimeSource;

/** A simulator's clock, cable and violations. */
final class SimBench implements Bench {
    private final History<String> violations = new History<>();
    private final ScaledClock clock;
    private final Cable cable;

    SimBench(TimeSource time, Timing timing, Consumer<byte[]> controller) {
        // Among the violations, so that a test that checks them cannot pass on a broken simulator.
        clock = new ScaledClock(
                time,
                timing.speedup(),
                defect -> violations.add("Defect in the simulator: " + defect + " at "
                        + Arrays.stream(defect.getStackTrace()).limit(3).toList()));
        cable = new Cable(clock, clock.real(timing.byteTime()), controller);
    }

    @Override
    public SimClock clock() {
        return clock;
    }

    @Override
    public boolean hears(byte[] request) {
        return clock.call(() -> cable.hears(request));
    }

    @Override
    public void reply(byte[] request, byte[] reply) {
        clock.run(() -> cable.reply(request, reply));
    }

    @Override
    public void violation(String what) {
        clock.run(() -> violations.add(what));
    }

    @Override
    public List<String> violations() {
        return clock.call(violations::list);
    }

    Cable cable() {
        return cable;
    }

    void stop() {
        cable.remove();
        clock.stop();
    }
}
