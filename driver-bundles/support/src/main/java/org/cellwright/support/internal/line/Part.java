package org.cellwright.support.internal.line;

import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;

/** A device's axes, its head or its lines, as the connection sees them. */
public interface Part {
    /** The controller has connected; reads what there is to know. A failure here fails the attempt. */
    void connected();

    /** The connection is gone: fails all pending work and forgets what can no longer be known. */
    void lost(CellwrightException cause);

    /** Whether it has a move or a mark in hand. */
    default boolean isBusy() {
        return false;
    }

    /** Unasked bytes have been read. */
    default void heard() {}

    /** Makes the once-a-second check of an idle device. Returns false if this part has no query for it. */
    default boolean idle() {
        return false;
    }

    /** A parameter or an action may have changed anything. */
    default void changed() {}

    /** Whether something, such as an interlock, depends on a fresh reading of its inputs. */
    default boolean isWatched() {
        return false;
    }

    /** Reads its inputs now, since the line has been kept from their poll. */
    default void catchUp() {}

    /** Halts what can be halted. Completes when all is at rest, or fails naming what is not. */
    CompletableFuture<Void> stop();

    /** Brings its work to an orderly end, because the device is leaving. */
    default CompletableFuture<Void> leave() {
        return stop();
    }
}
