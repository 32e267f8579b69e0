package org.cellwright.journal.internal;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.awaitility.core.ThrowingRunnable;
import org.cellwright.api.CellwrightException;
import org.cellwright.journal.testing.PostgresCluster;

/** Journals of stations that each have a folder of their own, in an empty PostgreSQL database. */
abstract class SharedFixture extends JournalFixture {
    /** Many times faster than a new database. Only a superuser can switch the triggers off like this. */
    private static final String WIPE = """
            SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND usename <> user;
            SET session_replication_role = replica;
            DO $$ DECLARE name TEXT; BEGIN
                FOR name IN SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename NOT LIKE 'flyway%' LOOP
                    EXECUTE 'DELETE FROM ' || name;
                END LOOP;
            END $$;
            SELECT setval(seqrelid, 1, false) FROM pg_sequence""";

    private static PostgresCluster started;

    private String database;

    /** One for all tests, with a database that has been migrated, to be copied. */
    static synchronized PostgresCluster cluster() {
        if (started == null) {
            try {
                PostgresCluster cluster = new PostgresCluster();
                cluster.createDatabase("migrated", "");
                Migrations.apply(
                        new MigrationSource(new PostgresAddress(
                                cluster.url("migrated"), PostgresCluster.USER, PostgresCluster.PASSWORD)),
                        Dialect.POSTGRESQL);
                cluster.createDatabase("reused", "TEMPLATE migrated");
                started = cluster;
            } catch (IOException | SQLException e) {
                throw new IllegalStateException(e);
            }
        }
        return started;
    }

    static String newDatabase(String options) {
        String name = "t" + UUID.randomUUID().toString().replace("-", "");
        try {
            cluster().createDatabase(name, options);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return name;
    }

    static Map<String, String> settings(String url, String station) {
        return Map.of(
                "url", url, "user", PostgresCluster.USER, "password", PostgresCluster.PASSWORD, "station", station);
    }

    static void eventually(ThrowingRunnable assertion) {
        await().pollInSameThread()
                .pollDelay(0, TimeUnit.MILLISECONDS)
                .pollInterval(20, TimeUnit.MILLISECONDS)
                .atMost(45, TimeUnit.SECONDS)
                .ignoreException(CellwrightException.class)
                .untilAsserted(assertion);
    }

    /** Runs each piece of work on a thread of its own, all from the same moment. */
    static <T> List<T> atOnce(List<Supplier<T>> work) {
        CompletableFuture<Void> go = new CompletableFuture<>();
        List<CompletableFuture<T>> running = work.stream()
                .map(each -> go.thenApplyAsync(none -> each.get(), task -> new Thread(task).start()))
                .toList();
        go.complete(null);
        return running.stream().map(CompletableFuture::join).toList();
    }

    synchronized String database() {
        if (database == null) {
            database = "reused";
            try {
                cluster().administer(database, WIPE);
            } catch (SQLException e) {
                throw new IllegalStateException(e);
            }
        }
        return database;
    }

    /** For a test that changes the schema. */
    synchronized void useOwnDatabase() {
        database = newDatabase("TEMPLATE migrated");
    }

    String url() {
        return cluster().url(database());
    }

    SqlJournal station(String name) {
        return journal(Map.of("station", name));
    }

    @Override
    SqlJournal journal(Map<String, String> properties) {
        String station = properties.get("station");
        return isShared() ? journal(base.resolve(station), settings(url(), station)) : super.journal(properties);
    }

    @Override
    Connection connect() throws SQLException {
        return isShared() ? cluster().connect(database()) : super.connect();
    }

    boolean isShared() {
        return true;
    }

    List<String> records() throws SQLException {
        return sql("SELECT kind || ' ' || outcome FROM record ORDER BY id");
    }
}
