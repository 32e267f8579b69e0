package org.cellwright.jobs.internal.run;

import java.util.Optional;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.MotionAxis;

/** Tells whether all of some devices is known to be at rest. */
final class Rest {
    private Rest() {}

    /**
     * Returns why they may not be; empty if they are.
     *
     * @param refresh ask the controllers, because after a failure the last known status may be old
     */
    static Optional<CellwrightException> doubt(Equipment equipment, Set<String> devices, boolean refresh) {
        try {
            for (String device : devices) {
                check(equipment, device, refresh);
            }
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(CellwrightException.from(e));
        }
    }

    private static void check(Equipment equipment, String device, boolean refresh) {
        DeviceStatus status = equipment.device(device).status();
        boolean answers = status.state() == DeviceState.ONLINE || status.state() == DeviceState.FAULT;
        if (!answers || status.reason().equals(Optional.of(Reason.EMERGENCY_STOP))) {
            throw trouble(device, status);
        }
        for (MotionAxis axis : equipment.axes()) {
            if (axis.device().equalsIgnoreCase(device)
                    && (refresh ? axis.refresh().join() : axis.status()).moving()) {
                throw new CellwrightException(Reason.BUSY, axis.name() + " is moving");
            }
        }
        for (MarkingHead head : equipment.heads()) {
            if (head.name().equalsIgnoreCase(device) && head.phase().isPresent()) {
                throw new CellwrightException(Reason.BUSY, head.name() + " has a mark in progress");
            }
        }
    }

    static CellwrightException trouble(String device, DeviceStatus status) {
        return new CellwrightException(
                status.reason().orElse(Reason.LINK_LOST),
                device + " is " + status.state() + (status.message().isEmpty() ? "" : ": " + status.message()));
    }
}
