package org.cellwright.api.device;

import java.time.Instant;
import java.util.Optional;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A device's state and its cause.
 *
 * @param reason empty while connecting or online
 * @param message a sentence to act on, or empty text when all is well
 * @param since when this status began
 */
@ProviderType
public record DeviceStatus(DeviceState state, Optional<Reason> reason, String message, Instant since) {}
