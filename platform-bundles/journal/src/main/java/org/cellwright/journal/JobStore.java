package org.cellwright.journal;

import java.util.List;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** The jobs, with all that it takes to go on with one. Failures are as for {@link Journal}. */
@ProviderType
public interface JobStore {
    /** A recipe as it was read: its name, the name and SHA-256 of its file, and its text. */
    @ProviderType
    record RecipeText(String name, String file, String hash, String text) {}

    /**
     * What lets a caller repeat a request without starting a second job.
     *
     * @param key chosen by the caller; exact, and unique on this station
     * @param fingerprint of what was asked, to tell a repeat from another request with the same key
     */
    @ProviderType
    record RequestKey(String key, String fingerprint) {}

    /** The job that a request with a key has started. */
    @ProviderType
    record Requested(String job, String fingerprint) {}

    /**
     * Adds a running job together with the key of its request: both or neither. The journal does not look into its rows.
     *
     * @throws CellwrightException {@link Reason#DUPLICATE} if this station has a job with that key
     */
    void add(String id, String user, RecipeText recipe, int parts, byte[] rows, Optional<RequestKey> request);

    /** This station's job with that key, if there is one. Keys are kept for good. */
    Optional<Requested> requested(String key);

    /**
     * Adds a record of a job's new state. The end of a run is kept and added later, if a shared database is away.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT} if its state is final, or it is another station's
     */
    void change(String id, JobState state, String user, String message);

    /**
     * One job.
     *
     * @throws CellwrightException {@link Reason#NOT_FOUND}
     */
    StoredJob job(String id);

    /** This station's newest jobs, up to this many, and all its older ones that can go on; oldest first. */
    List<StoredJob> list(int newest);

    RecipeText recipe(String id);

    byte[] rows(String id);
}
