package org.cellwright.api.motion;

import org.osgi.annotation.versioning.ProviderType;

/** A switch at one end of an axis's travel, named by the axis's own sense of direction. */
@ProviderType
public enum LimitSwitch {
    LOW,
    HIGH
}
