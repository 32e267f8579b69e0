package org.cellwright.api.guard;

import org.cellwright.api.Caller;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Work that is about to be sent to a device.
 *
 * @param subject the name of the axis, head, output, parameter or action
 */
@ProviderType
public record Operation(Kind kind, String device, String subject, Caller caller) {
    /** What the work does. */
    @ProviderType
    public enum Kind {
        /** An axis moves or jogs. */
        MOVE,
        /** An axis or a head runs to its reference. */
        HOME,
        /** A mark or a dry run starts, or resumes. */
        MARK,
        /** An output switches. */
        OUTPUT,
        /** A parameter, a speed, a position counter or a stored file changes. */
        CONFIGURE,
        /** A controller's error is cleared, or an action runs that only halts or clears one. */
        RESET,
        /** A vendor-specific action runs, which may do any of the above. */
        ACTION
    }
}
