package org.cellwright.api.marking;

import org.osgi.annotation.versioning.ProviderType;

/** How far a mark has come. */
@ProviderType
public enum MarkPhase {
    /** Its content is being sent; the start has not been confirmed. */
    PREPARING,
    STARTED,
    /** It waits at a pause, for {@link MarkingHead#resume()} or the controller's own button. */
    PAUSED,
    LAST_DOT,
    BACK_HOME,
    FAILED
}
