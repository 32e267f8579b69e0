package org.cellwright.journal;

import java.time.Instant;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A job as the journal has it.
 *
 * @param user who started it
 * @param state the latest that was recorded, so {@link JobState#RUNNING} also if its server has died since
 * @param message why it is in that state; may be empty
 * @param done how many rows have a marked or a scrapped part. The job goes on at the row after them.
 */
@ProviderType
public record StoredJob(
        String id,
        Instant started,
        String station,
        String user,
        String recipe,
        int parts,
        JobState state,
        String message,
        int done,
        int scrapped) {}
