package org.cellwright.journal.internal;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One connection, for one thread at a time. */
final class Sql implements AutoCloseable {
    interface Work<T> {
        T run(Sql sql) throws SQLException;
    }

    interface RowReader<T> {
        T read(Row row) throws SQLException;
    }

    private static final int MOST_STATEMENTS = 100;

    private final Connection connection;
    private final Dialect dialect;
    private final Map<String, PreparedStatement> prepared = new HashMap<>();

    Sql(Connection connection, Dialect dialect) {
        this.connection = connection;
        this.dialect = dialect;
    }

    Dialect dialect() {
        return dialect;
    }

    <T> T transaction(Work<T> work) throws SQLException {
        update(dialect.begin);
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

    /** Returns the number of rows changed. */
    int update(String statement, @Nullable Object... values) throws SQLException {
        return bind(statement, values).executeUpdate();
    }

    /** Runs a statement whose result is of no interest. */
    void execute(String statement, @Nullable Object... values) throws SQLException {
        bind(statement, values).execute();
    }

    /** For what is not worth preparing, or takes effect while it is prepared, as a PRAGMA does. */
    void executeOnce(String statements) throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute(statements);
        }
    }

    <T> Optional<T> first(String statement, RowReader<T> reader, @Nullable Object... values) throws SQLException {
        return query(statement, reader, values).stream().findFirst();
    }

    <T> List<T> query(String statement, RowReader<T> reader, @Nullable Object... values) throws SQLException {
        List<T> rows = new ArrayList<>();
        try (ResultSet result = bind(statement, values).executeQuery()) {
            while (result.next()) {
                rows.add(reader.read(new Row(result)));
            }
        }
        return rows;
    }

    /** Runs a statement that gives exactly one number. */
    long number(String statement, @Nullable Object... values) throws SQLException {
        return query(statement, row -> row.number(1), values).get(0);
    }

    private PreparedStatement bind(String text, @Nullable Object... values) throws SQLException {
        PreparedStatement statement = prepared.get(text);
        if (statement == null) {
            statement = prepare(text);
        }
        for (int i = 0; i < values.length; i++) {
            statement.setObject(i + 1, values[i] instanceof String given ? StoredText.escape(given) : values[i]);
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
