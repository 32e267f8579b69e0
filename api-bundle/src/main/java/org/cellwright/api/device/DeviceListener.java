package org.cellwright.api.device;

import org.osgi.annotation.versioning.ConsumerType;

/** A whiteboard service that hears each change of a device's status. */
@ConsumerType
public interface DeviceListener {
    void statusChanged(String device, DeviceStatus status);
}
