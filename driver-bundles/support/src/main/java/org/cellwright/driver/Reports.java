package org.cellwright.driver;

import org.cellwright.api.Reason;
import org.cellwright.api.marking.MarkPhase;
import org.osgi.annotation.versioning.ProviderType;

/** How a controller passes on what it hears. Call these on the line's thread, also in the middle of a reply. */
@ProviderType
public interface Reports {
    /** The device holds an error. Motion and marks fail until it is cleared, also across a reconnection. */
    void fault(Reason reason, String sentence);

    void faultCleared();

    /** A marking cycle, ours or not, has reached {@code PAUSED}, {@code LAST_DOT} or {@code BACK_HOME}. */
    void markReached(MarkPhase phase);

    /** The device's start button was pressed, and it leaves the start to us. */
    void startRequested();
}
