package org.cellwright.api.marking;

import org.osgi.annotation.versioning.ProviderType;

/** What not every head can do. Which layout items it takes shows in {@link MarkingHead#check}. */
@ProviderType
public enum HeadCapability {
    /** It marks a file that it stores. */
    STORED_FILE,
    /** It marks a layout. */
    LAYOUT,
    DRY_RUN,
    /** A mark can pause, and be resumed. */
    PAUSE,
    /** A mark that has started can be halted. */
    ABORT,
    HOME,
    /** Its files can be listed, uploaded, downloaded and deleted. */
    FILE_TRANSFER
}
