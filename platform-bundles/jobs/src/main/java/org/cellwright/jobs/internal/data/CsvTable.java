package org.cellwright.jobs.internal.data;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Variable;

/** A parts list in a CSV or TSV file. Cells stay text; one that could be read in two ways is refused. */
final class CsvTable implements Table {
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");
    private static final String QUOTE_ADVICE = "put quotes round a value that contains a separator or a decimal comma";

    private final CsvText file;
    private final Header header;
    private final boolean padded;
    private final Columns columns;
    private final int namedWidth;

    CsvTable(CsvText file, List<Variable> variables) {
        this.file = file;
        this.header = Header.find(file, variables);
        this.padded = header.padded();
        List<String> headings = header.headings();
        this.columns = new Columns(file.linePrefix(), header.line().number(), headings, variables);
        this.namedWidth = IntStream.range(0, headings.size())
                        .filter(i -> !Columns.key(headings.get(i)).isEmpty())
                        .max()
                        .orElse(0)
                + 1;
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public String linePrefix() {
        return file.linePrefix();
    }

    /** Counts the lines that have a letter or digit, other than those within quotes. */
    @Override
    public boolean plainlyExceeds(int rows) {
        char[] chunk = new char[8192];
        int lines = 0;
        boolean counted = false;
        boolean quoted = false;
        try (Reader text = file.from(header.offset())) {
            for (int length = text.read(chunk); length > 0 && lines <= rows + 1; length = text.read(chunk)) {
                for (int i = 0; i < length; i++) {
                    quoted ^= chunk[i] == '"';
                    counted &= quoted || chunk[i] != '\n';
                    if (!counted && Character.isLetterOrDigit(chunk[i])) {
                        counted = true;
                        lines++;
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return lines > rows + 1;
    }

    @Override
    public void forEachRow(RowReader reader) {
        try {
            Line.read(
                    file,
                    file.from(header.offset()),
                    (int) columns.line() - 1,
                    header.separator(),
                    line -> line.number() <= columns.line()
                            || line.filledCells() == 0
                            || reader.row(line.number(), () -> values(line.cells())));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, String> values(List<Line.Cell> cells) {
        int width = header.line().cells().size();
        if (cells.size() != width) {
            throw Problems.invalid("this row has " + cells.size() + (cells.size() == 1 ? " cell" : " cells")
                    + " and the header has " + width + "; "
                    + (cells.size() < width ? "give every cell, even an empty one" : QUOTE_ADVICE));
        }
        if (namedWidth < width && !cells.subList(namedWidth, width).stream().allMatch(Line.Cell::isEmpty)) {
            throw Problems.invalid("this row has a value beyond the last heading; name its column, or " + QUOTE_ADVICE);
        }
        return columns.values((name, column) -> value(name, cells.get(column)));
    }

    private String value(String name, Line.Cell cell) {
        if (cell.isEmpty()) {
            return "";
        }
        String text = cell.quoted() ? cell.text() : cell.unpadded();
        if (!padded && !text.equals(cell.text())) {
            throw Problems.invalid(name + " is " + Words.quote(cell.text())
                    + ", with a space at its start or end; remove the space, or put the cell in quotes to mark it");
        }
        if (file.garbles(text)) {
            throw Problems.invalid(name + " reads as " + Words.quote(text)
                    + " in Windows-1252, but seems to be in another code page; save the file as UTF-8");
        }
        // A header of one column shows no separator.
        if (!cell.quoted()
                && !header.declared()
                && header.line().cells().size() == 1
                && text.chars().anyMatch(c -> Header.SEPARATORS.indexOf(c) >= 0)) {
            throw Problems.invalid(Words.quote(text) + " could be one cell or several; " + QUOTE_ADVICE);
        }
        // Exports write ="010" to make a spreadsheet show 010.
        return text.startsWith("=") && TEXT_FORMULA.matcher(text).matches()
                ? text.substring(2, text.length() - 1)
                : text;
    }
}
