package org.cellwright.cell;

import org.osgi.annotation.versioning.ProviderType;

/**
 * An input that must be on.
 *
 * @param watched false if its controller cannot be read while it marks or moves, so that it is then checked only before
 *     each start
 * @param message why it is not closed, or what limits its watch; may be empty
 */
@ProviderType
public record InterlockStatus(String label, String input, State state, boolean watched, String message) {
    /** What is known of the input. */
    @ProviderType
    public enum State {
        CLOSED,
        OPEN,
        /** It does not exist, or its controller is offline or silent. This counts as open. */
        UNKNOWN,
        /** It was closed when its controller became busy. Nothing starts until it has been read again. */
        UNREAD
    }
}
