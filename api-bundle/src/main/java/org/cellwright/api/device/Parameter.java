package org.cellwright.api.device;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A value that a controller holds.
 *
 * @param unit empty text if it has none
 */
@ProviderType
public record Parameter(String name, String description, ValueType type, String unit, boolean writable) {}
