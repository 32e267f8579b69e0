package org.cellwright.journal.internal;

import static org.cellwright.journal.internal.PartSearch.key;

import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.journal.CounterRule;
import org.cellwright.journal.CounterRule.Restart;
import org.cellwright.journal.Counters;

/** Reads and moves counters, within its caller's transaction. */
final class CounterTable {
    /** What the first use of a counter has fixed, and where it then started. */
    private record Kind(String alphabet, Restart restart, long start) {}

    private final Sql sql;

    CounterTable(Sql sql) {
        this.sql = sql;
    }

    List<String> names() throws SQLException {
        // Sorted here, because each database has its own idea of order.
        return sql.query("SELECT DISTINCT name_key FROM counter", row -> row.text(1)).stream()
                .sorted()
                .toList();
    }

    Counters.Status status(String name, LocalDate day) throws SQLException {
        Kind kind = kind(name).orElse(new Kind(CounterRule.DECIMAL, Restart.NEVER, 1));
        String period = kind.restart().period(day);
        long next = stored(name, period).orElse(kind.start());
        return new Counters.Status(key(name), kind.restart(), period, next, CounterRule.write(next, kind.alphabet()));
    }

    long next(CounterRule rule, LocalDate day) throws SQLException {
        return Math.max(rule.start(), reached(rule, day).orElse(0L));
    }

    /** Gives a part the value that {@link #next} has told. */
    void take(Database.Writing by, CounterRule rule, LocalDate day, long value, long part, String user)
            throws SQLException {
        String period = rule.restart().period(day);
        long reached = reached(rule, day).orElse(value);
        if (reached < value) {
            addSkip(by, user, rule.name(), period, reached, value, "start in a recipe");
        }
        sql.update(
                "INSERT INTO counter_kind VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                key(rule.name()),
                rule.alphabet(),
                rule.restart().word(),
                rule.start());
        raise(rule.name(), period, value + rule.step());
        sql.update(
                "INSERT INTO counter_use (name_key, period, taken, part_id) VALUES (?, ?, ?, ?)",
                key(rule.name()),
                period,
                value,
                part);
    }

    void set(Database.Writing by, String name, LocalDate day, long next, String user) throws SQLException {
        Counters.Status now = status(name, day);
        if (next < now.next() || next > CounterRule.GREATEST) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE,
                    "The counter " + name + " gives " + now.next() + " next, and only goes forward, up to "
                            + CounterRule.GREATEST + "; " + next + " is not allowed");
        }
        raise(name, now.period(), next);
        if (next > now.next()) {
            addSkip(by, user, name, now.period(), now.next(), next, "set");
        }
    }

    List<Counters.Skip> skips(String name) throws SQLException {
        return sql.query(
                "SELECT time_ms, station, user_name, period, from_value, to_value, cause FROM counter_skip"
                        + " WHERE name_key = ? ORDER BY id",
                row -> new Counters.Skip(
                        Instant.ofEpochMilli(row.number(1)),
                        row.text(2),
                        row.text(3),
                        row.text(4),
                        row.number(5),
                        row.number(6),
                        row.text(7)),
                key(name));
    }

    private Optional<Long> reached(CounterRule rule, LocalDate day) throws SQLException {
        Optional<Kind> kind = kind(rule.name());
        if (kind.isEmpty()) {
            // It may have been set before its first use, when its period was not known.
            return stored(rule.name(), "");
        }
        Kind first = kind.get();
        if (!first.alphabet().equals(rule.alphabet()) || first.restart() != rule.restart()) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    "The counter " + rule.name() + " has been used with alphabet: " + Words.quote(first.alphabet())
                            + " and restart: " + first.restart().word()
                            + ", and with others it could repeat a text; keep these, or use a new counter");
        }
        return stored(rule.name(), rule.restart().period(day));
    }

    private Optional<Kind> kind(String name) throws SQLException {
        return sql.first(
                "SELECT alphabet, restart, first_value FROM counter_kind WHERE name_key = ?",
                row -> new Kind(row.text(1), Restart.valueOf(row.text(2).toUpperCase(Locale.ROOT)), row.number(3)),
                key(name));
    }

    Optional<Long> stored(String name, String period) throws SQLException {
        return sql.first(
                "SELECT next_value FROM counter WHERE name_key = ? AND period = ?",
                row -> row.number(1),
                key(name),
                period);
    }

    /** Returns false if the counter was there already, or further. */
    boolean raise(String name, String period, long next) throws SQLException {
        return sql.update(
                        "INSERT INTO counter VALUES (?, ?, ?) ON CONFLICT (name_key, period)"
                                + " DO UPDATE SET next_value = excluded.next_value WHERE counter.next_value < excluded.next_value",
                        key(name),
                        period,
                        next)
                > 0;
    }

    private void addSkip(Database.Writing by, String user, String name, String period, long from, long to, String cause)
            throws SQLException {
        sql.update(
                "INSERT INTO counter_skip (name_key, period, from_value, to_value, time_ms, station, user_name, cause)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                key(name),
                period,
                from,
                to,
                by.now().toEpochMilli(),
                by.station(),
                user,
                cause);
    }
}
