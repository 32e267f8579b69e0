package org.cellwright.jobs.internal.run;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Departure;
import org.cellwright.api.device.DepartureListener;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.marking.MarkListener;
import org.cellwright.cell.CellListener;
import org.cellwright.cell.CellStop;

/**
 * Hears what must end a job although none of its steps has failed, as during a dwell or on another of its devices; and
 * which devices want to leave.
 */
public final class Signals implements DeviceListener, DepartureListener, MarkListener, CellListener {
    /** A stop, numbered in the order of hearing. */
    private record Stop(long ordinal, String why) {}

    private final AtomicLong stopsHeard = new AtomicLong();
    private final Map<String, Stop> latestStops = new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Holds holds;
    private final UnknownParts unknown;

    public Signals(Holds holds, UnknownParts unknown) {
        this.holds = holds;
        this.unknown = unknown;
    }

    @Override
    public void statusChanged(String device, DeviceStatus status) {
        if (status.reason().equals(Optional.of(Reason.EMERGENCY_STOP))) {
            holds.of(device).ifPresent(hold -> hold.stop(Rest.trouble(device, status)));
        }
    }

    @Override
    public void stopRequested(String device, Caller caller) {
        if (holds.of(device).filter(hold -> hold.caller().equals(caller)).isPresent()) {
            return;
        }
        String why = device + " was stopped by " + caller;
        // In this order, a job that is just starting either finds the stop or is found here.
        latestStops.put(device, new Stop(stopsHeard.incrementAndGet(), why));
        holds.of(device).ifPresent(hold -> hold.stop(new CellwrightException(Reason.STOPPED, why)));
    }

    @Override
    public CompletableFuture<?> deviceLeaving(Departure departure) {
        return holds.deviceLeaving(departure);
    }

    /** A moment to give to {@link #refuseStoppedSince}. */
    public long stopsHeard() {
        return stopsHeard.get();
    }

    /** A job holds nothing while it is checked, and must not begin after a stop that was meant for it. */
    public void refuseStoppedSince(long heard, Set<String> devices) {
        for (String device : devices) {
            Stop stop = latestStops.get(device);
            if (stop != null && stop.ordinal() > heard) {
                throw new CellwrightException(
                        Reason.STOPPED, stop.why() + " while the job was checked; nothing has started");
            }
        }
    }

    @Override
    public void cellStopped(CellStop stop) {
        for (String device : stop.devices()) {
            holds.of(device)
                    .filter(hold -> !hold.handover().explains(stop))
                    .ifPresent(hold -> hold.stop(new CellwrightException(stop.cause(), stop.message())));
        }
    }

    @Override
    public void unaskedMark(String head) {
        // In this order, a job that is just starting either finds the mark or is found here.
        unknown.noticed(head);
        holds.of(head)
                .ifPresent(hold -> hold.stop(
                        new CellwrightException(Reason.STOPPED, head + " made a mark that this server did not start")));
        unknown.record();
    }
}
