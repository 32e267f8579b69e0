package org.cellwright.journal.internal;

import java.sql.SQLException;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;

/** Opens a connection to the shared database that is fit for a station, whatever the server's defaults are. */
final class PostgresSession {
    private static final Duration CLOCKS_MAY_DIFFER = Duration.ofMinutes(1);

    private PostgresSession() {}

    static void prepare(Sql sql, PostgresAddress address) throws SQLException {
        long patience = address.patience().toMillis();
        sql.executeOnce(String.join(
                "; ",
                // A stricter level, which waits for a standby, is kept.
                "SELECT set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false)",
                // A station that falls silent with a counter locked is cut off before the others give up, and the
                // database gives up a statement before the station does.
                "SET idle_in_transaction_session_timeout = " + patience / 2,
                "SET statement_timeout = " + patience * 4 / 5,
                "SET lock_timeout = 0",
                // Frees the name of a station that has lost power.
                "SET tcp_keepalives_idle = 15",
                "SET tcp_keepalives_interval = 5",
                "SET tcp_keepalives_count = 3",
                "SET tcp_user_timeout = 30000",
                // Every statement is written to walk indexes in the order given. Plans made while the tables were small
                // would otherwise go on reading them whole.
                "SET enable_seqscan = off",
                "SET enable_hashjoin = off",
                "SET enable_mergejoin = off",
                "SET join_collapse_limit = 1",
                "SET jit = off"));
        String encoding = setting(sql, "server_encoding");
        if (!encoding.equals("UTF8")) {
            throw new CellwrightException(
                    Reason.STORAGE, "its encoding is " + encoding + "; create it with ENCODING 'UTF8'");
        }
        migrate(sql, address);
    }

    static List<Finding> warnings(Sql sql, PostgresAddress address, Clock clock) throws SQLException {
        List<Finding> warnings = new ArrayList<>();
        if (setting(sql, "fsync").equals("off")) {
            warnings.add(Troubles.notDurable(address.toString()));
        }
        Duration ahead = Duration.ofMillis(
                sql.number("SELECT (extract(epoch FROM clock_timestamp()) * 1000)::bigint") - clock.millis());
        if (ahead.abs().compareTo(CLOCKS_MAY_DIFFER) > 0) {
            warnings.add(Troubles.clocksDiffer(ahead));
        }
        return List.copyOf(warnings);
    }

    /** A schema that is up to date needs neither Flyway nor the right to change it. */
    private static void migrate(Sql sql, PostgresAddress address) throws SQLException {
        if (Migrations.isCurrent(sql)) {
            return;
        }
        // Flyway's own lock does not cover its first look at an empty schema. After a failure, this one ends with the
        // session.
        long key = Seat.key(sql, "migration");
        sql.execute("SELECT pg_advisory_lock(?)", key);
        if (!Migrations.isCurrent(sql)) {
            Migrations.apply(new MigrationSource(address), Dialect.POSTGRESQL);
        }
        sql.execute("SELECT pg_advisory_unlock(?)", key);
    }

    private static String setting(Sql sql, String name) throws SQLException {
        return sql.first("SELECT current_setting(?)", row -> row.text(1), name).orElseThrow();
    }
}
