package org.cellwright.jobs;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** Checks and runs jobs. A refusal is a {@link CellwrightException}, in which several errors stand one to a line. */
@ProviderType
public interface Jobs {
    /** The names of the recipes in {@code recipes/}, sorted. */
    List<String> recipes();

    /**
     * Checks a job as {@link #start} would. It sends nothing and records nothing.
     *
     * @param offline leave out whether the cell could start now: links, homing, stops, other jobs and unknown parts
     * @return the number of parts
     */
    int check(JobRequest request, boolean offline);

    /** As {@link #check}, with each row's errors apart. Only a recipe or a file that is missing is thrown. */
    CheckReport report(JobRequest request, boolean offline);

    /** The variables of one of the {@link #recipes()}. */
    List<RecipeVariable> variables(String recipe);

    /**
     * How one job stands. A dry run is known only while it runs.
     *
     * @throws CellwrightException {@link Reason#NOT_FOUND}
     */
    JobStatus status(String id);

    /** Draws the layouts of one row, counted from 1, as SVG, with the numbers that it would get. It needs no device. */
    String preview(JobRequest request, int row);

    /**
     * Reads the recipe and the data, checks the whole job, takes hold of its devices, stores it in the journal and
     * starts it. It returns when the check is over, without waiting for a part. If it is refused, nothing has moved.
     */
    Job start(JobRequest request, JobListener listener);

    /**
     * Goes on with a job that has ended early, from the journal's copy of its recipe and rows. The rows that are left
     * are checked as for a new job.
     */
    Job resume(String id, String user, JobListener listener);

    /**
     * For a caller that hands a start to another thread: a listener that calls the job off if one of its devices is
     * stopped from now on. Without it, stops count from the call of {@link #start} or {@link #resume}.
     */
    JobListener unlessStopped();

    /** Has a running job end after the part in hand, so that it can be resumed. Returns at once. */
    void pause(String id, String user);

    /** Gives a job up for good: a running one after the part in hand. Returns at once. */
    void abort(String id, String user);

    /** The jobs that have not ended, oldest first. */
    List<Job> running();

    /** This station's newest jobs, up to this many, and all its older ones that run or can be resumed; oldest first. */
    List<JobStatus> list(int newest);
}
