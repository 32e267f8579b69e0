package org.cellwright.journal.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.health.Finding;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A station's own SQLite file. */
final class EmbeddedDatabase implements Database {
    private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);

    private final SqliteFile file;
    private final StoreFolder store;
    private final Owner owner;
    private @Nullable Sql connection;
    private boolean closed;
    private volatile boolean neverShared;

    EmbeddedDatabase(Path path, StoreFolder store, Owner owner) {
        this.file = new SqliteFile(path);
        this.store = store;
        this.owner = owner;
    }

    @Override
    public synchronized <T> T read(Sql.Work<T> work) {
        if (closed) {
            throw Database.closed();
        }
        Sql sql;
        try {
            file.checkInPlace();
            sql = connection == null ? connect() : connection;
        } catch (SQLException | IOException | RuntimeException | LinkageError e) {
            throw unusable(e);
        }
        try {
            return work.run(sql);
        } catch (SQLException e) {
            throw unusable(e);
        }
    }

    @Override
    public <T> T write(Addition<T> addition) {
        return read(sql -> sql.transaction(locked -> addition.addTo(owner.writing(locked))));
    }

    @Override
    public OptionalLong deliver(Fact fact) {
        return OptionalLong.of(write(fact::addTo));
    }

    @Override
    public void checkComplete() {
        Optional<Finding> objection = objection();
        if (objection.isPresent()) {
            throw Troubles.refusal(objection.get());
        }
    }

    @Override
    public void checkAvailable() {
        checkComplete();
    }

    @Override
    public List<Finding> findings() {
        try {
            write(writing -> true);
            return objection().stream().toList();
        } catch (CellwrightException e) {
            return List.of(Troubles.unusable(e));
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        disconnect();
    }

    private Optional<Finding> objection() {
        if (neverShared) {
            return Optional.empty();
        }
        try {
            Optional<String> shared = Spool.databaseUsed(store.spool());
            neverShared = shared.isEmpty();
            return shared.map(database -> Troubles.switchedBack(database, file.path(), store.spool()));
        } catch (SQLException | IOException e) {
            return Optional.of(Troubles.switchedBack("a shared database", file.path(), store.spool()));
        }
    }

    private Sql connect() throws SQLException, IOException {
        Sql sql = file.connect();
        connection = sql;
        store.noteJournal(file.path());
        sql.transaction(locked ->
                new Records(owner.writing(locked)).settle(owner.inHand().get()));
        owner.recordsAdded().run();
        return sql;
    }

    private CellwrightException unusable(Throwable failure) {
        disconnect();
        return new CellwrightException(
                Reason.STORAGE,
                "The journal " + file.path() + " cannot be used: " + Database.cause(failure),
                false,
                failure);
    }

    private void disconnect() {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            LOG.warn("The journal did not close cleanly: {}", e.getMessage());
        } finally {
            connection = null;
        }
    }
}
