package org.cellwright.jobs;

import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** One run of a job, from its start or a resumption. */
@ProviderType
public interface Job {
    /** Its name in the journal, unique among all stations. */
    String id();

    /** The name of its recipe. */
    String recipe();

    /** How many parts it is to make. */
    int parts();

    /** How many parts have been recorded as marked so far. */
    int marked();

    JobStatus status();

    /**
     * Completes when the job has ended, its devices are free and its listener has heard everything. It fails with the
     * {@link CellwrightException} that ended the job early, {@link Reason#STOPPED} after a stop, a pause or an abort.
     */
    CompletableFuture<Void> finished();

    /**
     * Stops the job's devices and starts nothing more, {@code finally} included. Returns at once. A mark that cannot be
     * halted runs to its end and is recorded; {@link #finished()} tells when all is over.
     */
    void stop();
}
