package org.cellwright.jobs;

import java.util.Set;
import org.cellwright.journal.Part;
import org.osgi.annotation.versioning.ConsumerType;

/** Hears one job's progress, in order, on a thread that the job does not wait for. One that falls 10,000 events
 * behind loses the oldest. Rows count from 1. */
@ConsumerType
public interface JobListener {
    JobListener NONE = new JobListener() {};

    /**
     * The check, which can take a minute, is over, and the job is about to begin. Unlike the events, this comes on the
     * thread that starts or resumes the job. An exception calls the job off, with nothing moved or recorded.
     */
    default void checked() {}

    /** As {@link #checked()}, for a listener that must know which devices the job's steps name. */
    default void checked(Set<String> devices) {
        checked();
    }

    /** A step begins, such as {@code wait for part_present to be on}. */
    default void stepStarted(Job job, int row, String step) {}

    /** A part has its outcome in the journal. Its row is in {@link Part#details()}. A dry run has none. */
    default void partEnded(Job job, Part part) {}
}
