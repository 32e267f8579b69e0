package org.cellwright.api.device;

import org.osgi.annotation.versioning.ProviderType;

/** How a device stands. */
@ProviderType
public enum DeviceState {
    /** The first attempt to reach the controller is under way. */
    CONNECTING,
    /** The controller answers and takes work. */
    ONLINE,
    /** The controller answers, but holds an error. It takes no motion and no mark until that is cleared. */
    FAULT,
    /** There is no link, or no answer. Attempts to reconnect go on for ever. */
    OFFLINE,
    /** The configuration is wrong, or its driver is not installed. */
    MISCONFIGURED
}
