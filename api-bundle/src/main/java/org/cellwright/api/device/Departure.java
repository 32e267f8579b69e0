package org.cellwright.api.device;

import java.time.Duration;
import java.util.concurrent.CompletionStage;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A device that is about to leave.
 *
 * @param cause why, in a few words: "its file has changed"
 * @param patience how long it waits at most
 * @param over completes when its services have been withdrawn. {@code Equipment} then has its successor, which may be
 *     connecting, or misconfigured until a driver is back; or none, if its file is gone.
 */
@ProviderType
public record Departure(String device, String cause, Duration patience, CompletionStage<Void> over) {}
