package org.cellwright.api.device;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A value that a controller holds.
 *
 * @param unit empty text if it has none
 */
@ProviderType
public record Parameter(String name, String description, ValueType type, String unit, Access access) {
    /** Whether it can be written, and whether a backup carries it. */
    @ProviderType
    public enum Access {
        READ_ONLY,
        /** It can be written, but changes by itself, as a counter or a clock does. No backup carries it. */
        LIVE,
        /** It can be written, and is part of a backup. */
        SETTING,
        /** A setting whose wrong value can put the controller out of use. It is written only with force. */
        FORCED
    }

    public boolean writable() {
        return access != Access.READ_ONLY;
    }
}
