package org.cellwright.jobs.internal.data;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cellwright.jobs.internal.input.Problems;

/** One record of a CSV text, with the number of the line on which it begins. */
record Line(long number, List<Cell> cells) {
    record Cell(String text, boolean quoted) {
        String unpadded() {
            return Columns.unpadded(text);
        }

        boolean isEmpty() {
            return unpadded().isEmpty();
        }
    }

    long filledCells() {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /**
     * Hands over each record for as long as the reader returns true.
     *
     * @param skipped how many lines of the file lie before this text
     */
    static void read(CsvText file, Reader text, int skipped, char separator, Predicate<Line> reader) {
        Builder builder = new Builder(skipped);
        try (CsvReader<Line> lines = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(true)
                .build(builder, text)) {
            for (Line line : lines) {
                if (!reader.test(line)) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            if (builder.cells.size() > Table.MOST_COLUMNS) {
                throw Problems.invalid("this row has more than " + Table.MOST_COLUMNS + " cells")
                        .at(file.place(builder.line));
            }
            throw Problems.invalid("a quote is not closed, or text follows the closing quote;"
                            + " enclose the whole cell in quotes and double each quote within it")
                    .at(file.place(builder.line));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class Builder extends AbstractBaseCsvCallbackHandler<Line> {
        private final int skipped;
        private List<Cell> cells = new ArrayList<>();
        private long line;

        Builder(int skipped) {
            this.skipped = skipped;
        }

        @Override
        protected void handleBegin(long startingLine) {
            line = skipped + startingLine;
            cells = new ArrayList<>();
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            cells.add(new Cell(new String(buffer, offset, length), quoted));
            if (cells.size() > Table.MOST_COLUMNS) {
                throw new CsvParseException("Too many cells");
            }
        }

        @Override
        protected Line buildRecord() {
            return new Line(line, cells);
        }
    }
}
