package org.cellwright.api.health;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A whiteboard service that adds to what {@code device:doctor} reports. */
@ConsumerType
public interface HealthCheck {
    /**
     * What is wrong now; empty if all is well. It changes nothing, and answers within a few seconds. No finding may hold
     * a password or a key.
     */
    List<Finding> findings();
}
