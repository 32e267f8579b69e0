package org.cellwright.api.motion;

import org.osgi.annotation.versioning.ProviderType;

/** What not every axis can do. */
@ProviderType
public enum AxisCapability {
    HOME,
    /** It can be halted in mid-move. */
    STOP,
    JOG,
    /** It takes a new target in mid-move. */
    RETARGET,
    /** Its speed can be chosen. */
    SPEED,
    SET_POSITION,
    /** Its controller interpolates, so it can follow a path together with that controller's other axes. */
    PATH,
    /** Its position can be asked for. Without this, the position is the last one that the controller confirmed. */
    READ_POSITION
}
