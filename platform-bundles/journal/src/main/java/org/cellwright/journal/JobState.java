package org.cellwright.journal;

import java.util.Locale;
import org.osgi.annotation.versioning.ProviderType;

/** How a job stands. */
@ProviderType
public enum JobState {
    RUNNING,
    /** A person has paused it between two parts. */
    PAUSED,
    /** A failure or a stop has ended it early. */
    STOPPED,
    /** It was running when its server died, or its end could not be recorded. */
    INTERRUPTED,
    /** A person has given it up. */
    ABORTED,
    DONE;

    /** Whether it can never run again. */
    public boolean isFinal() {
        return this == ABORTED || this == DONE;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
