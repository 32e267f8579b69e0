package org.cellwright.api.io;

import java.time.Instant;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One line, and what is known of it.
 *
 * @param number its number among the controller's inputs, or outputs, from 1
 * @param value empty if unknown
 * @param time when the value was last read, written or lost
 */
@ProviderType
public record LineStatus(String name, Direction direction, int number, Optional<Boolean> value, Instant time) {
    /** Whether the controller reads the line or drives it. */
    @ProviderType
    public enum Direction {
        INPUT,
        OUTPUT
    }
}
