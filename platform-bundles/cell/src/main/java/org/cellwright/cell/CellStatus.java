package org.cellwright.cell;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How a cell stands.
 *
 * @param message why nothing may start and what to do, or empty text when the cell is ready
 * @param stop the stop that waits for a reset, if any
 */
@ProviderType
public record CellStatus(
        String name,
        State state,
        String message,
        List<String> devices,
        List<InterlockStatus> interlocks,
        Optional<CellStop> stop) {
    /** The name under which the devices of no cell are listed. No cell can have it. */
    public static final String OUTSIDE = "(no cell)";

    public CellStatus {
        devices = List.copyOf(devices);
        interlocks = List.copyOf(interlocks);
    }

    /** Whether work may start. */
    @ProviderType
    public enum State {
        READY,
        /** An interlock is not closed. The cell is ready again as soon as it is. */
        INTERLOCKED,
        /** Nothing starts until a reset. */
        STOPPED,
        /** Its file is wrong, or another cell's file is too wrong to tell which devices it means. */
        MISCONFIGURED
    }
}
