package org.cellwright.api;

import org.osgi.annotation.versioning.ProviderType;

/** Properties of the registered services, for filters such as {@code @Reference(target = "(cellwright.name=x)")}. */
@ProviderType
public final class ServiceProperties {
    /** The name of the device, axis or head; an {@code IoPort} has its device's name. */
    public static final String NAME = "cellwright.name";

    /** The name of the device that the service belongs to. */
    public static final String DEVICE = "cellwright.device";

    /** The controller family, such as {@code sms60}. */
    public static final String FAMILY = "cellwright.family";

    private ServiceProperties() {}
}
