package org.cellwright.jobs;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.osgi.annotation.versioning.ProviderType;

/** Checks and runs jobs. */
@ProviderType
public interface Jobs {
    /** The names of the recipes in {@code recipes/}, sorted. */
    List<String> recipes();

    /**
     * Reads the recipe and the data, checks the whole job, takes hold of its devices and starts it. It returns when the
     * check is over, without waiting for a part.
     *
     * @throws CellwrightException if the job is refused, and nothing has moved. Several errors stand one to a line.
     */
    Job start(JobRequest request, JobListener listener);

    /** The jobs that have not ended, oldest first. */
    List<Job> running();
}
