package org.cellwright.api;

import org.osgi.annotation.versioning.ProviderType;

/** Why something failed. The names are stable: scripts and PLCs act on them. */
@ProviderType
public enum Reason {
    /** A number lies outside the soft limits or the controller's range. */
    OUT_OF_RANGE,
    /** The axis has no reference, or its position is unknown. */
    NOT_HOMED,
    /** The device is occupied, or another caller holds it. */
    BUSY,
    /** The work was stopped before its end, by a caller, at the controller or because the device is leaving. */
    STOPPED,
    /** A newer target replaced this move's. */
    SUPERSEDED,
    /** A limit switch ended the move. */
    LIMIT_SWITCH,
    /** A guard refused the work. */
    INTERLOCK,
    /** The controller's own emergency stop has been pressed. */
    EMERGENCY_STOP,
    /** A reply, the end of a move or mark, or an input did not come in time. */
    TIMEOUT,
    /** There is no link to the controller, or the controller restarted. */
    LINK_LOST,
    /** The controller reported an error, refused a command or answered nonsense. */
    DEVICE_ERROR,
    /** This controller, protocol or driver cannot do that. */
    UNSUPPORTED,
    /** A value, a text, a recipe or a data file is malformed. */
    INVALID_INPUT,
    /** Nothing has that name. */
    NOT_FOUND,
    /** A configuration file is wrong. */
    MISCONFIGURED,
    /** What must be unique has been used before. */
    DUPLICATE,
    /** The journal or another file cannot be read or written. */
    STORAGE,
    /** The account's role does not allow it. */
    FORBIDDEN,
    /** A defect in Cellwright or in a driver; the log has the stack trace. */
    INTERNAL
}
