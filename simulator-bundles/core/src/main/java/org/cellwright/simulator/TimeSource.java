package org.cellwright.simulator;

import org.cellwright.api.Subscription;
import org.osgi.annotation.versioning.ProviderType;

/** Real time, before any speed-up. */
@ProviderType
public interface TimeSource {
    /** Never negative, and never goes back. */
    long nanos();

    /** Runs the task once {@link #nanos} has reached that value, and never from within this call. */
    Subscription at(long nanos, Runnable task);
}
