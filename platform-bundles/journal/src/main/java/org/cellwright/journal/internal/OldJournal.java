package org.cellwright.journal.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;
import org.jspecify.annotations.Nullable;

/** A station's SQLite journal, read as it stood when it was opened, and never written. */
final class OldJournal implements AutoCloseable {
    /** A record, with the key of its part. */
    record Entry(long id, String uid, long part, String partKey, String station, long ordinal) {}

    record JobEntry(long id, String uid, String job) {}

    record Count(String name, String period, long next) {}

    private static final String ENTRIES =
            "SELECT r.id, r.uid, r.part_id, p.uid, r.station, r.ordinal FROM record r JOIN part p ON p.id = r.part_id";
    private static final String JOB_ENTRIES = "SELECT id, uid, job_id FROM job_record";

    private final Path path;
    private final Sql sql;

    private OldJournal(Path path, Sql sql) {
        this.path = path;
        this.sql = sql;
    }

    /** Empty if the file is not there, or never got its tables. */
    static Optional<OldJournal> open(Path path) {
        if (!Files.exists(path)) {
            return Optional.empty();
        }
        try {
            Sql sql = new SqliteFile(path).connectToRead();
            boolean wanted = false;
            try {
                sql.executeOnce("BEGIN");
                wanted = Migrations.isCurrent(sql)
                        || sql.number("SELECT COUNT(*) FROM sqlite_master WHERE name = 'part'") > 0;
                return wanted ? Optional.of(new OldJournal(path, sql)) : Optional.empty();
            } finally {
                if (!wanted) {
                    sql.close();
                }
            }
        } catch (SQLException | CellwrightException e) {
            throw unreadable(path, e);
        }
    }

    /** What this file has against marking with the shared database. Records are moved in order, so the last ones tell. */
    static Optional<Finding> objection(Path path, Sql shared) throws SQLException {
        try {
            Optional<OldJournal> opened = open(path);
            if (opened.isEmpty()) {
                return Optional.empty();
            }
            try (OldJournal old = opened.get()) {
                return old.isIn(shared) ? Optional.empty() : Optional.of(Troubles.notMoved(path));
            }
        } catch (CellwrightException e) {
            return Optional.of(Troubles.unreadable(path, e));
        }
    }

    static boolean has(Sql shared, Entry entry) throws SQLException {
        return shared.number(
                        "SELECT COUNT(*) FROM part p JOIN record r ON r.part_id = p.id WHERE p.uid = ? AND r.uid = ?",
                        entry.partKey(),
                        entry.uid())
                > 0;
    }

    List<Entry> entries(long after, int limit) {
        return query(
                ENTRIES + " WHERE r.id > ? ORDER BY r.id LIMIT ?",
                row -> new Entry(row.number(1), row.text(2), row.number(3), row.text(4), row.text(5), row.number(6)),
                after,
                limit);
    }

    List<JobEntry> jobEntries(long after, int limit) {
        return query(
                JOB_ENTRIES + " WHERE id > ? ORDER BY id LIMIT ?",
                row -> new JobEntry(row.number(1), row.text(2), row.text(3)),
                after,
                limit);
    }

    long lastId(String table) {
        return query("SELECT COALESCE(MAX(id), 0) FROM " + table, row -> row.number(1))
                .get(0);
    }

    List<Count> counts() {
        return query(
                "SELECT name_key, period, next_value FROM counter",
                row -> new Count(row.text(1), row.text(2), row.number(3)));
    }

    /** Makes the table {@code uses}, in which counter values can be found by their part. It is not in the file. */
    void indexUses() {
        try {
            sql.executeOnce("CREATE TEMP TABLE uses AS SELECT * FROM counter_use");
            sql.executeOnce("CREATE INDEX temp.uses_by_part ON uses (part_id)");
        } catch (SQLException e) {
            throw unreadable(path, e);
        }
    }

    /** A failure here is not thrown as an {@link SQLException}, which would pass for one of the shared database. */
    <T> List<T> query(String statement, Sql.RowReader<T> reader, Object... values) {
        try {
            return sql.query(statement, reader, values);
        } catch (SQLException e) {
            throw unreadable(path, e);
        }
    }

    /** Runs an insert for each row that a query gives here, with some values in front of the row's. */
    int copy(String select, List<Object> keys, Sql shared, String insert, Object... front) throws SQLException {
        int added = 0;
        for (List<@Nullable Object> row : query(select, Row::values, keys.toArray())) {
            row.addAll(0, List.of(front));
            added += shared.update(insert, row.toArray());
        }
        return added;
    }

    @Override
    public void close() {
        try {
            sql.close();
        } catch (SQLException e) {
            throw unreadable(path, e);
        }
    }

    private boolean isIn(Sql shared) throws SQLException {
        for (Entry last : entries(lastId("record") - 1, 1)) {
            if (!has(shared, last)) {
                return false;
            }
        }
        for (JobEntry last : jobEntries(lastId("job_record") - 1, 1)) {
            if (!SqlJobStore.has(shared, last.job(), last.uid())) {
                return false;
            }
        }
        // A counter that restarts daily has many periods, and they are moved together.
        for (Count count : query(
                "SELECT name_key, MAX(period), next_value FROM counter GROUP BY name_key",
                row -> new Count(row.text(1), row.text(2), row.number(3)))) {
            if (new CounterTable(shared).stored(count.name(), count.period()).orElse(-1L) < count.next()) {
                return false;
            }
        }
        return true;
    }

    private static CellwrightException unreadable(Path path, Exception failure) {
        return new CellwrightException(
                Reason.STORAGE, path + " cannot be read: " + Database.cause(failure), false, failure);
    }
}
