package org.cellwright.jobs;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.cellwright.journal.JobState;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How a job stands, and how far it has come.
 *
 * @param user who started it
 * @param message why it has ended early, or what it has been asked to do after this part; may be empty
 * @param done how many rows are behind it: marked, scrapped, or traced in a dry run
 * @param cycleTime the mean of its latest parts, waiting included; empty unless it runs and has made one
 * @param step what it is doing, in the row after those that are done; empty text unless it runs
 */
@ProviderType
public record JobStatus(
        String id,
        Instant started,
        String user,
        String recipe,
        boolean dryRun,
        JobState state,
        String message,
        int parts,
        int done,
        int marked,
        Optional<Duration> cycleTime,
        String step) {

    public Optional<Duration> timeLeft() {
        return cycleTime.map(cycle -> cycle.multipliedBy(parts - done));
    }
}
