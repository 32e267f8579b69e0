package org.cellwright.jobs.internal.data;

import java.util.Map;
import java.util.function.Supplier;

/** A header and the rows below it, in a file of any kind. */
interface Table extends AutoCloseable {
    /** Excel's limit. */
    int MOST_COLUMNS = 16_384;

    /** How many lines are searched for the header. */
    int LINES_SEARCHED = 50;

    Columns columns();

    /** What a message calls a line, up to its number: {@code parts.csv line }. */
    String linePrefix();

    /** Whether a quick look already shows more rows than this. */
    default boolean plainlyExceeds(int rows) {
        return false;
    }

    /** Hands over each row that is not empty, for as long as the reader returns true. */
    void forEachRow(RowReader reader);

    @Override
    default void close() {}

    /** Takes the rows of a table. */
    interface RowReader {
        /** The cells come by variable, or throw what is wrong with the row. */
        boolean row(long line, Supplier<Map<String, String>> cells);
    }
}
