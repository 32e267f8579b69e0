package org.cellwright.journal;

import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Map;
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
    /** This server's name in the records. */
    String station();

    JobStore jobs();

    Counters counters();

    RecordFeed feed();

    /** One row per part, with its latest outcome, oldest first. */
    List<Part> find(PartQuery query);

    /** This station's parts that are {@link Outcome#UNKNOWN}, oldest first. */
    List<Part> unresolved();

    /**
     * Writes all parts that match, whatever the query's limit, as CSV for a spreadsheet. Other callers are held up for
     * one page at a time.
     *
     * @param separator a comma or a semicolon
     * @return the number of parts
     */
    long export(PartQuery query, char separator, OutputStream out) throws IOException;

    /** Returns if records can be added now. It adds none. */
    void checkWritable();

    /**
     * Fails if it is known that no part could be opened now, as when a shared database is away. Otherwise it costs
     * nothing, so ask before each part.
     */
    void checkAvailable();

    /**
     * The parts that have, or may have, been marked with these combinations of variables.
     *
     * @param combinations all with the same names; other callers wait meanwhile, so give a thousand or so
     * @return by the index of the combination
     */
    Map<Integer, Part> holdersOf(List<Map<String, String>> combinations);

    /**
     * Takes the counter values, claims the unique combination and adds the opening record: all of these or none. Until
     * it is closed, the part counts as one that may carry a mark.
     *
     * @param unique the variables whose combination is never marked twice; may be empty
     * @throws CellwrightException {@link Reason#DUPLICATE}, or what the numbering or {@link Counters#next} throws
     */
    OpenPart open(PartDetails details, Numbering numbering, Set<String> unique);

    /**
     * Records a part that failed before it was opened, and so is untouched and has used no number. While a shared
     * database is away this fails, as the part has no id, but the record is kept and added later.
     */
    Part addFailed(PartDetails details, String error, Duration duration, List<Reading> readings);

    /**
     * Records, as an unknown part of no job, that a head has made a mark which this server did not start. While a shared
     * database is away, the record is kept and added later, and the part returned has the id 0.
     */
    Part addUnasked(String head);

    /**
     * Adds a person's decision about an unknown part. A marked part may be scrapped, too.
     *
     * @param outcome {@link Outcome#MARKED}, {@link Outcome#SCRAPPED}, or {@link Outcome#FAILED} for a part that is
     *     unmarked, which frees its unique combination
     * @throws CellwrightException {@link Reason#NOT_FOUND}, or {@link Reason#INVALID_INPUT} if there is nothing to decide
     */
    Part resolve(long part, Outcome outcome, String user);
}
