package org.cellwright.api.marking;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A head that marks parts for good.
 *
 * <p>A mark's start is sent at most once. If its end is not reported, the mark fails with {@link
 * CellwrightException#mayHaveActed()} and is not repeated. Text is marked exactly as given or refused by name: no
 * character is replaced, and none can act as a command. What needs a missing capability fails as {@link
 * Reason#UNSUPPORTED}.
 */
@ProviderType
public interface MarkingHead {
    /** The name of the head, which is that of its {@code Device}. */
    String name();

    Set<HeadCapability> capabilities();

    /** The phase of the mark in progress; empty if there is none. */
    Optional<MarkPhase> phase();

    /**
     * Checks a request as {@link #mark} would, without sending anything. Whether a stored file and its variables exist
     * shows only in the mark, before its start.
     *
     * @throws CellwrightException naming the item and the value that this head cannot mark, and what it can
     */
    void check(MarkRequest request);

    /** Marks once. A refusal shows in the handle's futures; while another mark is under way it is {@link Reason#BUSY}. */
    Mark mark(MarkRequest request);

    /** Lets a paused mark go on. Completes when the controller has been told. */
    CompletableFuture<Void> resume();

    /**
     * Withholds a mark that has not started, and aborts one that has, on a head with {@link HeadCapability#ABORT}. No
     * guard is asked. If the mark runs on, the future fails as {@link Reason#UNSUPPORTED} and says so.
     */
    CompletableFuture<Void> stop();

    /** Sends the head to its origin. Completes when it is there. */
    CompletableFuture<Void> home();

    /** Clears the error that the controller holds. */
    CompletableFuture<Void> reset();

    /** Lists the files that the controller stores. */
    CompletableFuture<List<StoredFile>> files();

    /**
     * Stores a file in the controller's own format, in place of any of that name and kind.
     *
     * @param progress hears the fraction sent, from 0 to 1, under the rules for listeners
     */
    CompletableFuture<Void> upload(String name, StoredFile.Kind kind, byte[] content, DoubleConsumer progress);

    /**
     * Fetches a file in the controller's own format.
     *
     * @param progress hears the fraction received, from 0 to 1, under the rules for listeners
     */
    CompletableFuture<byte[]> download(String name, StoredFile.Kind kind, DoubleConsumer progress);

    CompletableFuture<Void> delete(String name, StoredFile.Kind kind);

    /** This head, acting on behalf of a caller whom the guards will see. */
    MarkingHead as(Caller caller);
}
