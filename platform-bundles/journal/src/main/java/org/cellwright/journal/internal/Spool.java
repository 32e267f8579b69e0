package org.cellwright.journal.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A station's durable notes about its shared database: the facts that the database has not confirmed yet, and the last
 * part that it must have. Nothing here waits for the network.
 */
final class Spool {
    private static final Logger LOG = LoggerFactory.getLogger(Spool.class);

    record Waiting(long id, Fact fact) {}

    private final SqliteFile file;
    private @Nullable Sql connection;
    private long lastId;
    private boolean closed;

    Spool(Path path) {
        this.file = new SqliteFile(path);
    }

    /** The shared database in which this station has been ready to mark, if there is one. */
    static Optional<String> databaseUsed(Path path) throws SQLException, IOException {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        Spool spool = new Spool(path);
        try {
            return spool.note("database");
        } finally {
            spool.close();
        }
    }

    Path path() {
        return file.path();
    }

    void noteDatabase(String database) throws SQLException, IOException {
        use(sql -> note(sql, "database", database));
    }

    Optional<String> lastPart() throws SQLException, IOException {
        return note("last part");
    }

    long add(Fact fact) throws SQLException, IOException {
        return use(sql -> sql.transaction(locked -> {
            // An id is not given twice, because a fact may be removed twice.
            long id = Math.max(lastId, locked.number("SELECT COALESCE(MAX(fact), 0) FROM waiting")) + 1;
            lastId = id;
            int ordinal = 0;
            for (String field : FactFields.write(fact)) {
                locked.update("INSERT INTO waiting VALUES (?, ?, ?)", id, ordinal++, field);
            }
            if (fact instanceof Fact.Closed end) {
                note(locked, "last part", end.partKey());
            }
            return id;
        }));
    }

    /** Oldest first. */
    List<Waiting> waiting() throws SQLException, IOException {
        return use(sql -> {
            List<Waiting> all = new ArrayList<>();
            for (long id : sql.query("SELECT DISTINCT fact FROM waiting ORDER BY fact", row -> row.number(1))) {
                List<String> fields =
                        sql.query("SELECT field FROM waiting WHERE fact = ? ORDER BY ordinal", row -> row.text(1), id);
                all.add(new Waiting(id, FactFields.read(fields)));
            }
            return all;
        });
    }

    /** This need not wait for the disk: a fact that comes back after a power cut is found to be there already. */
    void remove(long id) throws SQLException, IOException {
        use(sql -> {
            sql.executeOnce("PRAGMA synchronous = NORMAL");
            sql.update("DELETE FROM waiting WHERE fact = ?", id);
            sql.executeOnce("PRAGMA synchronous = FULL");
            return true;
        });
    }

    synchronized void close() {
        closed = true;
        disconnect();
    }

    private Optional<String> note(String name) throws SQLException, IOException {
        return use(sql -> sql.first("SELECT value FROM note WHERE name = ?", row -> row.text(1), name));
    }

    private static int note(Sql sql, String name, String value) throws SQLException {
        return sql.update("INSERT OR REPLACE INTO note VALUES (?, ?)", name, value);
    }

    private synchronized <T> T use(Sql.Work<T> work) throws SQLException, IOException {
        if (closed) {
            throw Database.closed();
        }
        try {
            file.checkInPlace();
            if (connection == null) {
                connection = file.connect(source -> {});
                connection.update("CREATE TABLE IF NOT EXISTS note (name TEXT PRIMARY KEY, value TEXT NOT NULL)");
                connection.update(
                        "CREATE TABLE IF NOT EXISTS waiting (fact INTEGER, ordinal INTEGER, field TEXT NOT NULL, PRIMARY KEY (fact, ordinal)) WITHOUT ROWID");
            }
            return work.run(connection);
        } catch (SQLException | CellwrightException e) {
            disconnect();
            throw new SQLException(file.path() + ": " + Database.cause(e));
        }
    }

    private void disconnect() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            LOG.warn("{} did not close cleanly: {}", file.path(), e.getMessage());
        } finally {
            connection = null;
        }
    }
}
