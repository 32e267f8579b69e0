package org.cellwright.cell;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The cells of this server. Names ignore letter case. The devices that no cell names count as one more cell, {@link
 * CellStatus#OUTSIDE}, which has no interlocks and is stopped by {@link #stopAll}.
 */
@ProviderType
public interface Cells {
    /** The cells by name; then {@link CellStatus#OUTSIDE}, if it has devices or is stopped. */
    List<CellStatus> list();

    /**
     * One cell.
     *
     * @throws CellwrightException {@link Reason#NOT_FOUND}
     */
    CellStatus status(String cell);

    /**
     * Returns if the device's cell would let work start now. The same check is made before every start in any case.
     *
     * @throws CellwrightException {@link Reason#INTERLOCK}, {@link Reason#STOPPED} or {@link Reason#EMERGENCY_STOP}, with
     *     the cause and its cure
     */
    void checkStart(String device);

    /**
     * Stops every device of a cell, and refuses all starts on them until {@link #reset}. Completes when all are at
     * rest; otherwise it fails with a sentence that names what may still be running. The cell is stopped either way.
     * An unknown name stops everything, and then fails as {@link Reason#NOT_FOUND}.
     */
    CompletableFuture<Void> stop(String cell, Caller caller);

    /** As {@link #stop}, for every cell and every device outside them. */
    CompletableFuture<Void> stopAll(Caller caller);

    /**
     * Lets a stopped cell take work again. It starts nothing.
     *
     * @throws CellwrightException while an interlock is not closed or an emergency stop stands; the cell stays stopped
     */
    void reset(String cell, Caller caller);

    /**
     * As {@link #reset}, for everything that is stopped.
     *
     * @throws CellwrightException naming the cells that stay stopped; the others have been reset
     */
    void resetAll(Caller caller);
}
