package org.cellwright.journal.internal;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One connection, for one thread at a time. */
final class Sql implements AutoCloseable {
    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private static final int MOST_STATEMENTS = 100;

    private final Connection connection;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();

    Sql(Connection connection) {
        this.connection = connection;
    }

    /** Takes the write lock first, so that what the work reads still holds when it commits. */
    <T> T transaction(Work<T> work) throws SQLException {
        update("BEGIN IMMEDIATE");
        T result;
        try {
            result = work.run(this);
        } catch (RuntimeException | Error e) {
            // An SQLException needs no rollback: it closes the connection.
            update("ROLLBACK");
            throw e;
        }
        update("COMMIT");
        return result;
    }

    void update(String statement, @Nullable Object... values) throws SQLException {
        bind(statement, values).executeUpdate();
    }

    <T> List<T> query(String statement, RowReader<T> reader, @Nullable Object... values) throws SQLException {
        List<T> rows = new ArrayList<>();
        try (ResultSet result = bind(statement, values).executeQuery()) {
            while (result.next()) {
                rows.add(reader.read(result));
            }
        }
        return rows;
    }

    /** Runs a statement that gives exactly one number. */
    long number(String statement, @Nullable Object... values) throws SQLException {
        return query(statement, row -> row.getLong(1), values).get(0);
    }

    private PreparedStatement bind(String text, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = prepared.get(text);
        if (statement == null) {
            statement = prepare(text);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i]);
        }
        return statement;
    }

    private PreparedStatement prepare(String text) throws SQLException {
        if (prepared.size() == MOST_STATEMENTS) {
            for (PreparedStatement old : prepared.values()) {
                old.close();
            }
            prepared.clear();
        }
        PreparedStatement statement = connection.prepareStatement(text);
        prepared.put(text, statement);
        return statement;
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }
}
