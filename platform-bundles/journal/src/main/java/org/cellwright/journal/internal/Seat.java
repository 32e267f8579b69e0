package org.cellwright.journal.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.sql.SQLException;
import java.util.UUID;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** A server's sole right to write to the shared database under its station's name. */
final class Seat {
    private static final String LOCK_NOT_AVAILABLE = "55P03";

    private record Holder(String server, String place) {}

    private final String station;
    private final StoreFolder store;
    private final String application = "cellwright " + UUID.randomUUID();
    private String server = "";
    private String lastWrite = "";

    Seat(String station, StoreFolder store) {
        this.station = station;
        this.store = store;
    }

    /** What this run's sessions are called in the database. */
    String application() {
        return application;
    }

    /**
     * Holds the name until the session ends. Once it has, no earlier session of this station can commit any more, so
     * what is not in the database then never will be.
     */
    void take(Sql sql) throws SQLException, IOException {
        // A session that this run has given up may live on there, if the network lost its end.
        sql.execute(
                "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = ? AND pid <> pg_backend_pid()",
                application);
        server = store.serverId();
        sql.update("INSERT INTO station VALUES (?, ?, ?, '') ON CONFLICT DO NOTHING", station, server, place());
        Holder holder = holder(sql);
        if (!holder.server().equals(server)) {
            throw taken("belongs to another server, " + holder.place());
        }
        lock(sql, holder);
        lastWrite = sql.first("SELECT last_write FROM station WHERE name = ?", row -> row.text(1), station)
                .orElse("");
    }

    /**
     * Refuses a copy of a server's {@code store/} while the original has a part open. Otherwise the server counts as
     * having been moved.
     */
    void checkPlace(Sql sql) throws SQLException {
        Holder holder = holder(sql);
        if (holder.place().equals(place())) {
            return;
        } else if (sql.number("SELECT COUNT(*) FROM open_part WHERE station = ?", station) > 0) {
            throw taken("has a part open on " + holder.place() + ", of whose store this one is a copy");
        }
        sql.update("UPDATE station SET place = ? WHERE name = ?", place(), station);
    }

    /** Leaves a mark by which the next session can tell whether this transaction was committed. */
    void sign(Sql sql, String write) throws SQLException {
        int signed = sql.update(
                "UPDATE station SET last_write = ? WHERE name = ? AND server = ? AND (" + Migrations.VERSION + ") = ?",
                write,
                station,
                server,
                Migrations.latest());
        if (signed == 0) {
            // Passes for a lost connection, so that a new one is tried, which is refused with the reason.
            throw new SQLException("the schema or the station's entry has changed", "08000");
        }
    }

    /** Whether a write of an earlier session was committed. */
    boolean wasLast(String write) {
        return lastWrite.equals(write);
    }

    /** The key of a session lock within the schema in use. */
    static long key(Sql sql, String name) throws SQLException {
        String schema = sql.first("SELECT COALESCE(current_schema(), '')", row -> row.text(1))
                .orElseThrow();
        return ByteBuffer.wrap(StoredText.digest(schema + " " + name)).getLong();
    }

    private void lock(Sql sql, Holder holder) throws SQLException {
        try {
            sql.transaction(waiting -> {
                // Long enough for a session that has just been closed to end.
                waiting.execute("SET LOCAL lock_timeout = '1s'");
                waiting.execute("SELECT pg_advisory_lock(?)", key(waiting, "station " + station));
                return true;
            });
        } catch (SQLException e) {
            if (!LOCK_NOT_AVAILABLE.equals(e.getSQLState())) {
                throw e;
            }
            throw new CellwrightException(
                    Reason.STORAGE,
                    "the station " + station + " is connected already, from " + holder.place()
                            + "; after a power cut that ends within a minute, and otherwise give each server its own station in "
                            + JournalSettings.FILE);
        }
    }

    private Holder holder(Sql sql) throws SQLException {
        return sql.first(
                        "SELECT server, place FROM station WHERE name = ?",
                        row -> new Holder(row.text(1), row.text(2)),
                        station)
                .orElseThrow(() -> new SQLException("the station's entry has been removed"));
    }

    private String place() {
        return JournalSettings.hostName() + ":" + store.folder();
    }

    private CellwrightException taken(String how) {
        return new CellwrightException(
                Reason.STORAGE,
                "the station " + station + " " + how + "; give each server its own station in " + JournalSettings.FILE
                        + ". If that server is gone for good, run DELETE FROM station WHERE name = '" + station
                        + "' in the database");
    }
}
