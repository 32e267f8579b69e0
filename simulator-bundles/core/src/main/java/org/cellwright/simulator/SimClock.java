package org.cellwright.simulator;

import java.time.Duration;
import java.util.function.Supplier;
import org.cellwright.api.Subscription;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One simulator's time, and its lock. Timers run in the order in which they are due, each seeing its own due time as
 * {@link #now}, so a busy computer changes when things are heard of but not what happens.
 */
@ProviderType
public interface SimClock {
    /** Simulated time since the simulator was made. */
    Duration now();

    /** Runs the task after a simulated delay, unless the result is closed first. */
    Subscription after(Duration delay, Runnable task);

    /** Like {@link #after} without the speed-up, for spans that the host must be able to meet or notice. */
    Subscription afterReal(Duration delay, Runnable task);

    /** Enters the simulator from any thread: runs the timers that are due, then the work, alone. */
    <T> T call(Supplier<T> work);

    /** As {@link #call}, with no result. */
    void run(Runnable work);
}
