package org.cellwright.api.transport;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A link that a device needs.
 *
 * @param address the {@code port} of its configuration
 * @param family its controller family, from which {@code sim:} knows what to simulate. A transport that stands on
 *     another puts its adapter in front: {@code gpib:9/sms60}
 * @param serial ignored by transports that have no serial line
 */
@ProviderType
public record LinkRequest(String address, String device, String family, SerialFormat serial) {}
