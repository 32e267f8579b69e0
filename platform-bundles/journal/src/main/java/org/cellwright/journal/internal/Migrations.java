package org.cellwright.journal.internal;

import static java.util.Objects.requireNonNull;

import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.ResourceProvider;
import org.flywaydb.core.api.resource.LoadableResource;
import org.jspecify.annotations.Nullable;

/** Brings a database to this version's schema. The scripts are listed, because Flyway cannot search a bundle. */
final class Migrations implements ResourceProvider {
    /** The query for a schema's version. */
    static final String VERSION = "SELECT COALESCE(MAX(CAST(version AS INTEGER)), 0) FROM flyway_schema_history";

    private final List<String> scripts;

    private Migrations(Dialect dialect) {
        this.scripts = dialect.scripts();
    }

    /** The version that this release works with, in either dialect. */
    static int latest() {
        return Dialect.SQLITE.scripts().size();
    }

    /** Whether there is nothing to apply. It refuses a newer schema. */
    static boolean isCurrent(Sql sql) throws SQLException {
        long tables = sql.number(
                sql.dialect() == Dialect.SQLITE
                        ? "SELECT COUNT(*) FROM sqlite_master WHERE name = 'flyway_schema_history'"
                        : "SELECT COUNT(*) FROM pg_tables WHERE schemaname = current_schema() AND tablename = 'flyway_schema_history'");
        long version = tables == 0 ? 0 : sql.number(VERSION);
        if (version > latest()) {
            throw newer(version);
        }
        return version == latest();
    }

    private static CellwrightException newer(Object version) {
        return new CellwrightException(
                Reason.STORAGE,
                "a newer Cellwright has brought it to schema version " + version
                        + "; run that version, or a later one");
    }

    static void apply(DataSource database, Dialect dialect) {
        Flyway flyway = Flyway.configure(Migrations.class.getClassLoader())
                .dataSource(database)
                .resourceProvider(new Migrations(dialect))
                .javaMigrationClassProvider(List::of)
                .placeholders(dialect.placeholders())
                .loggers("slf4j")
                .load();
        for (MigrationInfo applied : flyway.info().applied()) {
            if (!applied.getState().isResolved()) {
                throw newer(applied.getVersion());
            }
        }
        flyway.migrate();
    }

    @Override
    public @Nullable LoadableResource getResource(String name) {
        return scripts.contains(name) ? new Script(name) : null;
    }

    @Override
    public Collection<LoadableResource> getResources(String prefix, String[] suffixes) {
        return scripts.stream()
                .<LoadableResource>map(Script::new)
                .filter(script -> script.getFilename().startsWith(prefix))
                .filter(script -> Stream.of(suffixes).anyMatch(script.getFilename()::endsWith))
                .toList();
    }

    private static final class Script extends LoadableResource {
        private final String path;

        Script(String path) {
            this.path = path;
        }

        @Override
        public Reader read() {
            return new InputStreamReader(
                    requireNonNull(Migrations.class.getResourceAsStream(getAbsolutePath())), StandardCharsets.UTF_8);
        }

        @Override
        public String getAbsolutePath() {
            return "/migrations/" + path;
        }

        @Override
        public String getAbsolutePathOnDisk() {
            return getAbsolutePath();
        }

        @Override
        public String getFilename() {
            return path.substring(path.indexOf('/') + 1);
        }

        @Override
        public String getRelativePath() {
            return getFilename();
        }
    }
}
