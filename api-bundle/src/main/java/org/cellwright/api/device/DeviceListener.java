package org.cellwright.api.device;

import org.cellwright.api.Caller;
import org.osgi.annotation.versioning.ConsumerType;

/** A whiteboard service that hears each change of a device's status, and each stop. */
@ConsumerType
public interface DeviceListener {
    void statusChanged(String device, DeviceStatus status);

    /** Somebody has told the device, one of its axes or its head to stop, whether or not anything was under way. */
    default void stopRequested(String device, Caller caller) {}
}
