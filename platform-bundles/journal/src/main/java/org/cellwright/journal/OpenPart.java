package org.cellwright.journal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A part that has its opening record, in the hands of whoever marks it. */
@ProviderType
public interface OpenPart {
    long id();

    /** Its variables, those from counters included. */
    Map<String, String> variables();

    /**
     * Adds the closing record. Call it once: if it fails, the part reads as {@link Outcome#UNKNOWN}. While a shared
     * database is away it succeeds, with the record kept durably on this server and added later.
     *
     * @param outcome {@link Outcome#MARKED}, {@link Outcome#UNKNOWN}, or {@link Outcome#FAILED}, which frees the unique
     *     combination
     */
    Part close(Outcome outcome, Optional<String> error, Duration duration, List<Reading> readings);
}
