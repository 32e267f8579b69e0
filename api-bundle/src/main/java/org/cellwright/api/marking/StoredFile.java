package org.cellwright.api.marking;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A file in a head's controller.
 *
 * @param size in bytes
 */
@ProviderType
public record StoredFile(String name, Kind kind, long size) {
    /** What a file holds. */
    @ProviderType
    public enum Kind {
        MARKING,
        DOT_LOGO,
        VECTOR_LOGO
    }
}
