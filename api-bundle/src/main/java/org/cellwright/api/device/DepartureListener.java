package org.cellwright.api.device;

import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A whiteboard service that is given time before a device leaves, because its driver, its transport or its file is
 * changed or removed. The device works as ever until every listener is ready, or the time is up. Nobody can keep it
 * for good, and nobody is asked when the bundle that hosts all devices stops.
 */
@ConsumerType
public interface DepartureListener {
    /**
     * Called on a thread of its own, for every device. Do not start, stop or update a bundle before you are ready: the
     * framework may be waiting for this departure.
     *
     * @return a future that you complete once you can do without the device; it is cancelled if the time is up first
     */
    CompletableFuture<?> deviceLeaving(Departure departure);
}
