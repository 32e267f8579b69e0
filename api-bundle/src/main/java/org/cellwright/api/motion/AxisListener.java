package org.cellwright.api.motion;

import org.osgi.annotation.versioning.ConsumerType;

/** A whiteboard service that hears each change of an axis's position, homed state, motion or switches. */
@ConsumerType
public interface AxisListener {
    void axisChanged(String axis, AxisStatus status);
}
