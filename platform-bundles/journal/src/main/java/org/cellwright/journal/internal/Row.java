package org.cellwright.journal.internal;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The present row of a result, with its texts as they were before they were stored. */
record Row(ResultSet result) {
    String text(int column) throws SQLException {
        return StoredText.unescape(result.getString(column));
    }

    String text(String column) throws SQLException {
        return text(result.findColumn(column));
    }

    Optional<String> optionalText(String column) throws SQLException {
        return Optional.ofNullable(result.getString(column)).map(StoredText::unescape);
    }

    long number(int column) throws SQLException {
        return result.getLong(column);
    }

    long number(String column) throws SQLException {
        return result.getLong(column);
    }

    Optional<Long> optionalNumber(String column) throws SQLException {
        long number = result.getLong(column);
        return result.wasNull() ? Optional.empty() : Optional.of(number);
    }

    byte[] bytes(int column) throws SQLException {
        return result.getBytes(column);
    }

    /** Every column, ready to be bound to another statement. */
    List<@Nullable Object> values() throws SQLException {
        List<@Nullable Object> values = new ArrayList<>();
        for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
            Object value = result.getObject(column);
            values.add(value instanceof String stored ? StoredText.unescape(stored) : value);
        }
        return values;
    }
}
