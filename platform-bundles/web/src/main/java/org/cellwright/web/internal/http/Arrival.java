package org.cellwright.web.internal.http;

import java.util.concurrent.atomic.AtomicLong;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/**
 * When a request came, counted in stops. A stop passes requests that wait for their body, their password's check or a
 * thread, and those must not start afterwards what it was meant to halt.
 */
public final class Arrival {
    private final AtomicLong stops;
    private final long before;

    Arrival(AtomicLong stops) {
        this.stops = stops;
        before = stops.get();
    }

    /** This request is a stop. */
    public void overtake() {
        stops.incrementAndGet();
    }

    public boolean isOvertaken() {
        return stops.get() != before;
    }

    public void refuseIfOvertaken() {
        if (isOvertaken()) {
            throw new CellwrightException(
                    Reason.STOPPED, "A stop came while this request waited, so it was not carried out");
        }
    }
}
