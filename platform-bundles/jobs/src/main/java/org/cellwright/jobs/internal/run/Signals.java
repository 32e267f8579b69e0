package org.cellwright.jobs.internal.run;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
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
        holds.of(device)
                .filter(hold -> !hold.caller().equals(caller))
                .ifPresent(hold ->
                        hold.stop(new CellwrightException(Reason.STOPPED, device + " was stopped by " + caller)));
    }

    @Override
    public CompletableFuture<?> deviceLeaving(Departure departure) {
        return holds.deviceLeaving(departure);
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
