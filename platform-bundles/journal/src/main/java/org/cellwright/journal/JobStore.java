package org.cellwright.journal;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** The jobs, with all that it takes to go on with one. Failures are as for {@link Journal}. */
@ProviderType
public interface JobStore {
    /** A recipe as it was read: its name, the name and SHA-256 of its file, and its text. */
    @ProviderType
    record RecipeText(String name, String file, String hash, String text) {}

    /** Adds a running job. The journal does not look into its rows. */
    void add(String id, String user, RecipeText recipe, int parts, byte[] rows);

    /**
     * Adds a record of a job's new state.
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
