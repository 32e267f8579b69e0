/**
 * What all of Cellwright's services share: failures, callers and subscriptions.
 *
 * <h2>Threads</h2>
 *
 * Every service may be called from any thread. A method that returns a {@code CompletableFuture} returns at once and
 * reports every refusal through that future, as a {@link org.cellwright.api.CellwrightException}. Every future
 * completes. It never does so on a thread that talks to a device, so a dependent stage may block. Cancelling a future
 * stops nothing: call {@code stop()}. All other methods answer from memory and never touch the wire.
 *
 * <h2>Lifetime</h2>
 *
 * A device's services stay registered while its link comes and goes. They are replaced when its configuration or its
 * driver changes; the old objects then refuse all work. A {@link org.cellwright.api.device.DepartureListener} is given
 * time before that.
 *
 * <h2>Listeners</h2>
 *
 * Register a listener as an OSGi service. It gets its events in order, one at a time, on a thread that no device waits
 * for. One that falls 10,000 events behind loses the oldest.
 *
 * <h2>Growth</h2>
 *
 * Enums, sealed types and {@code @ProviderType} interfaces gain members in minor versions, so give a switch a default.
 * A {@code @ConsumerType} gains only default methods.
 */
@Export
@Version("1.0.0")
@NullMarked
package org.cellwright.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
