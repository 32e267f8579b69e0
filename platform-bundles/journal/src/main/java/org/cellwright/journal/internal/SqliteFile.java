package org.cellwright.journal.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.util.Objects;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteDataSource;

/** A database file, and how it is opened so that a commit survives a power cut. */
final class SqliteFile {
    private static final int LOCK_WAIT_MILLIS = 5000;

    private final Path path;
    private @Nullable Object opened;

    SqliteFile(Path path) {
        this.path = path;
    }

    Path path() {
        return path;
    }

    /** Opens it as a journal. */
    Sql connect() throws SQLException, IOException {
        return connect(source -> Migrations.apply(source, Dialect.SQLITE));
    }

    Sql connectToRead() throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        config.setBusyTimeout(LOCK_WAIT_MILLIS);
        return new Sql(config.createConnection("jdbc:sqlite:" + path), Dialect.SQLITE);
    }

    Sql connect(Consumer<DataSource> migration) throws SQLException, IOException {
        Path folder = path.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        SQLiteConfig config = new SQLiteConfig();
        config.setSynchronous(SQLiteConfig.SynchronousMode.FULL);
        config.setBusyTimeout(LOCK_WAIT_MILLIS);
        config.enforceForeignKeys(true);
        SQLiteDataSource source = new SQLiteDataSource(config);
        source.setUrl("jdbc:sqlite:" + path);
        migration.accept(source);
        // Only now, because the mode is written to the file, and one that is refused must stay untouched.
        config.setJournalMode(SQLiteConfig.JournalMode.WAL);
        Sql sql = new Sql(source.getConnection(), Dialect.SQLITE);
        opened = identity();
        return sql;
    }

    /** SQLite would go on writing to a deleted file, and a new one would count from 1 again. */
    void checkInPlace() throws IOException {
        if (opened != null && !(Files.exists(path) && opened.equals(identity()))) {
            throw new CellwrightException(
                    Reason.STORAGE,
                    "the file was removed or replaced while in use; put it back, or restart the server");
        }
    }

    private Object identity() throws IOException {
        // Windows has no file keys, and does not let an open file be removed.
        return Objects.requireNonNullElse(
                Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path);
    }
}
