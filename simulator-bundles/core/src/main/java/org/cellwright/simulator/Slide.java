package org.cellwright.simulator;

import java.time.Duration;
import org.cellwright.api.Subscription;
import org.osgi.annotation.versioning.ProviderType;

/** Something that travels at a constant speed, in whole steps. To be used under its clock's lock. */
@ProviderType
public final class Slide {
    private final SimClock clock;
    private long from;
    private long to;
    private double speed;
    private Duration started = Duration.ZERO;
    private Subscription timer = () -> {};

    public Slide(SimClock clock, long position) {
        this.clock = clock;
        from = position;
        to = position;
    }

    public long position() {
        if (from == to) {
            return to;
        }
        long covered = (long) (clock.now().minus(started).toNanos() * speed / 1e9);
        return from + Long.signum(to - from) * Math.min(covered, Math.abs(to - from));
    }

    /**
     * Replaces whatever it was doing.
     *
     * @param stepsPerSecond above zero, in simulated time
     * @param arrived never run from within this call, nor after a {@link #stop}
     */
    public void moveTo(long target, double stepsPerSecond, Runnable arrived) {
        stop();
        to = target;
        speed = stepsPerSecond;
        started = clock.now();
        timer = clock.after(Duration.ofNanos((long) Math.ceil(Math.abs(to - from) * 1e9 / speed)), () -> {
            from = to;
            arrived.run();
        });
    }

    /** Stands for a real time and then goes on, unless stopped or moved. With no time, it goes on within this call. */
    public void pause(Duration real, Runnable then) {
        stop();
        if (real.isZero()) {
            then.run();
        } else {
            timer = clock.afterReal(real, then);
        }
    }

    /** Stands at once. */
    public void stop() {
        timer.close();
        from = position();
        to = from;
    }
}
