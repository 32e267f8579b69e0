package org.cellwright.driver;

import org.osgi.annotation.versioning.ProviderType;

/** Why axes are read, so that a controller on a slow line can leave out the queries that are not needed. */
@ProviderType
public enum Look {
    /** Everything is wanted. */
    FULL,
    /** A move is about to start: position, homed state and motion must be fresh. */
    BEFORE_MOVE,
    /** A move is under way: motion and position must be fresh. */
    PROGRESS,
    /** A move should be over: motion must be fresh, and the position of an axis that is at rest. */
    END,
    /** Nothing is going on. Spend one light query. */
    IDLE
}
