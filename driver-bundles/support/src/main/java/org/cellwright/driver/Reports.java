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

    /** The device has told of something amiss that stops no work, and that no caller may be waiting to hear. */
    void warning(String sentence);

    /** Something has changed unasked, so the axes and lines are to be read again in their turn. */
    void changed();

    /** Fails all pending work and has {@link Controller#connect} called again, now. Only from an action's code. */
    void startAfresh(String why);

    /** The action under way has restarted the device or cut it off, so its lines are unknown and not read after it. */
    void interrupted();

    /** A marking cycle, ours or not, has reached {@code PAUSED}, {@code LAST_DOT} or {@code BACK_HOME}. */
    void markReached(MarkPhase phase);

    /** The device's start button was pressed, and it leaves the start to us. */
    void startRequested();
}
