package org.cellwright.support.internal.line;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A task that is due at one time at most: setting it again replaces the earlier time. */
public final class Alarm {
    private final Supplier<LineOwner> owner;
    private final Runnable task;
    private LineOwner.@Nullable Timer timer;

    Alarm(Supplier<LineOwner> owner, Runnable task) {
        this.owner = owner;
        this.task = task;
    }

    public void at(long nanoTime) {
        cancel();
        timer = owner.get().at(nanoTime, task);
    }

    public void after(Duration delay) {
        at(System.nanoTime() + delay.toNanos());
    }

    public void cancel() {
        if (timer != null) {
            timer.cancel();
            timer = null;
        }
    }
}
