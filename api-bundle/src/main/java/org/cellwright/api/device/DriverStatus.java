package org.cellwright.api.device;

import java.util.Optional;
import org.cellwright.api.health.Finding;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A driver that a bundle offers, whether it is used or not.
 *
 * @param family empty text if the driver failed to tell
 * @param bundle the symbolic name of its bundle
 * @param problem why it is not used; empty if it is
 */
@ProviderType
public record DriverStatus(String family, long bundleId, String bundle, String version, Optional<Finding> problem) {}
