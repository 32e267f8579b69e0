package org.cellwright.journal.internal;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;
import org.cellwright.journal.Journal;

/** The way to the connection, for the journal's own services. It connects when needed, and again after each failure. */
interface Database {
    /** What a transaction works with, and signs its records with. */
    record Writing(Sql sql, String station, Instant now) {}

    interface Addition<T> {
        T addTo(Writing writing) throws SQLException;
    }

    /**
     * What a database needs of the journal.
     *
     * @param inHand the parts that are being marked now
     * @param recordsAdded tells the feed's listeners
     */
    record Owner(String station, Clock clock, Supplier<Set<Long>> inHand, Runnable recordsAdded) {
        Instant now() {
            return Instant.ofEpochMilli(clock.millis());
        }

        Writing writing(Sql sql) {
            return new Writing(sql, station, now());
        }
    }

    <T> T read(Sql.Work<T> work);

    /** The addition may be run again after a rollback; it takes effect once at most. */
    <T> T write(Addition<T> addition);

    /**
     * Writes what has happened, or else keeps it to be written later, if this database can.
     *
     * @return as {@link Fact#addTo}; empty if it was kept
     */
    OptionalLong deliver(Fact fact);

    /** Fails if a part opened here could repeat one that is recorded elsewhere. It may be called in a transaction. */
    void checkComplete();

    /** As {@link Journal#checkAvailable}. */
    void checkAvailable();

    List<Finding> findings();

    void close();

    static CellwrightException closed() {
        return new CellwrightException(Reason.STORAGE, "The journal is being stopped or reconfigured; try again");
    }

    /** What lies at the bottom of a failure, on one line. */
    static String cause(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        // The message of a file system's exception is often only the path.
        String cause = root instanceof IOException || root.getMessage() == null ? root.toString() : root.getMessage();
        return cause.strip().replaceAll("\\s+", " ");
    }
}
