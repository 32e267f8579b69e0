package org.cellwright.journal;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The record of every part. Records are only added; a method that adds one returns when it is durable.
 *
 * <p>Every method may wait for the database, and fails as {@link Reason#STORAGE} if that cannot be opened, read or
 * written. The next call tries again. Names of variables and counters ignore letter case; values are exact.
 */
@ProviderType
public interface Journal {
    /** One row per part, with its latest outcome, oldest first. */
    List<Part> find(PartQuery query);

    /** Returns if records can be added now. It adds none. */
    void checkWritable();

    /** The value that a counter would give next, from 1. It stays unused. */
    long nextValue(String counter);

    /** The part that has, or may have, been marked with this combination of variables, under {@code unique}. */
    Optional<Part> holderOf(Map<String, String> combination);

    /**
     * Takes the counter values, claims the unique combination and adds the opening record: all of these or none. Until
     * it is closed, the part counts as one that may carry a mark.
     *
     * @param serials the variables that come from counters; those that name one counter get the same value
     * @param unique the variables whose combination is never marked twice; may be empty
     * @throws CellwrightException {@link Reason#DUPLICATE}, or {@link Reason#OUT_OF_RANGE} if a counter has run out
     */
    OpenPart open(PartDetails details, List<Serial> serials, Set<String> unique);

    /** Records a part that failed before it was opened, and so is untouched and has used no number. */
    Part addFailed(PartDetails details, String error, Duration duration);
}
