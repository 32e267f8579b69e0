package org.cellwright.journal.internal;

import java.sql.SQLException;
import java.time.Instant;

/** The way to the connection, for the journal's own services. */
interface Database {
    /** What a transaction works with, and signs its records with. */
    record Writing(Sql sql, String station, Instant now) {}

    interface Addition<T> {
        T addTo(Writing writing) throws SQLException;
    }

    <T> T read(Sql.Work<T> work);

    <T> T write(Addition<T> addition);
}
