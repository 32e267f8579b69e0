package org.cellwright.api.transport;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A port that a configuration could name.
 *
 * @param address what to write as {@code port}; the name that survives a reboot, where there is one
 */
@ProviderType
public record Port(String address, String description) {}
