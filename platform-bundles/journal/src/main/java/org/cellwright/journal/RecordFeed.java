package org.cellwright.journal;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.cellwright.api.Subscription;
import org.osgi.annotation.versioning.ProviderType;

/**
 * This station's records in the order in which they were added, for whoever passes them on. No record ever appears
 * behind a position that has been read. Failures are as for {@link Journal}.
 */
@ProviderType
public interface RecordFeed {
    /** What a record tells. */
    @ProviderType
    enum Kind {
        /** A part is about to be marked. */
        OPENED,
        /** Its steps have ended. */
        CLOSED,
        /** Its end was never recorded, so a restart has closed it as unknown. */
        SETTLED,
        /** A part has failed before it was opened. */
        FAILED,
        /** A head has made a mark that this server did not start. */
        UNASKED,
        /** A person has decided the outcome. */
        RESOLVED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One record.
     *
     * @param id a UUID, which stays when the journal is moved
     * @param position counts this station's records in this database, from 1
     * @param user who resolved the part, or else who made it; empty for an unasked mark
     * @param partKey a UUID that all records of one part share. Unlike {@link Part#id()}, it stays when the journal is
     *     moved.
     * @param part as of this record
     */
    @ProviderType
    record Entry(String id, long position, Kind kind, Instant time, String user, String partKey, Part part) {}

    /** The records behind a position, up to this many. Position 0 is before the first. */
    List<Entry> after(long position, int limit);

    /** The position of the newest record; 0 if there is none. */
    long end();

    /**
     * How far a consumer has come; 0 for a new one. Moving the journal in may advance it, so ask before each batch.
     */
    long position(String consumer);

    /** Notes durably that a consumer has all records up to this position. A position never goes back. */
    void advance(String consumer, long position);

    /**
     * Calls a listener soon after records have been added, on a thread that no writer waits for. One call may stand for
     * several records.
     */
    Subscription onAdded(Runnable listener);
}
