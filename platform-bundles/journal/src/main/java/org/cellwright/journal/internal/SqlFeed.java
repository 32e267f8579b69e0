package org.cellwright.journal.internal;

import java.sql.SQLException;
import java.util.List;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.journal.RecordFeed;

/** Reads a station's records by their position, which only that station's one writer gives out. */
record SqlFeed(Supplier<Database> database, Supplier<String> station, FeedListeners listeners) implements RecordFeed {
    @Override
    public List<Entry> after(long position, int limit) {
        if (limit < 1) {
            throw new CellwrightException(Reason.INVALID_INPUT, "The limit must be at least 1, not " + limit);
        }
        String here = station.get();
        return database.get().read(sql -> PartSearch.entries(sql, here, position, limit));
    }

    @Override
    public long end() {
        String here = station.get();
        return database.get().read(sql -> end(sql, here));
    }

    @Override
    public long position(String consumer) {
        String here = station.get();
        return database.get().read(sql -> position(sql, here, StoredText.indexed(consumer)));
    }

    @Override
    public void advance(String consumer, long position) {
        database.get().write(writing -> {
            long end = end(writing.sql(), writing.station());
            if (position > end) {
                throw new CellwrightException(
                        Reason.OUT_OF_RANGE, "The journal ends at record " + end + ", before " + position);
            }
            advance(writing.sql(), writing.station(), StoredText.indexed(consumer), position);
            return true;
        });
    }

    @Override
    public Subscription onAdded(Runnable listener) {
        return listeners.add(listener);
    }

    static long end(Sql sql, String station) throws SQLException {
        return sql.number("SELECT COALESCE(MAX(ordinal), 0) FROM record WHERE station = ?", station);
    }

    static long position(Sql sql, String station, String consumer) throws SQLException {
        return sql.number(
                "SELECT COALESCE(MAX(reached), 0) FROM consumer WHERE station = ? AND name = ?", station, consumer);
    }

    static void advance(Sql sql, String station, String consumer, long position) throws SQLException {
        sql.update(
                "INSERT INTO consumer VALUES (?, ?, ?) ON CONFLICT (station, name)"
                        + " DO UPDATE SET reached = excluded.reached WHERE consumer.reached < excluded.reached",
                station,
                consumer,
                Math.max(0, position));
    }
}
