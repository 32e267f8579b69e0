package org.cellwright.cell;

import java.time.Instant;
import java.util.List;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Why a cell's work has ended.
 *
 * @param cause {@link Reason#STOPPED}, {@link Reason#INTERLOCK} or {@link Reason#EMERGENCY_STOP}
 * @param latched whether the cell needs a reset; false if an interlock opened while all was at rest
 */
@ProviderType
public record CellStop(String cell, List<String> devices, Reason cause, String message, boolean latched, Instant time) {
    public CellStop {
        devices = List.copyOf(devices);
    }

    /** Whether it concerns this device. Letter case is ignored. */
    public boolean concerns(String device) {
        return devices.stream().anyMatch(device::equalsIgnoreCase);
    }
}
