package org.cellwright.jobs.internal.data;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.jobs.internal.recipe.Variable;

/**
 * The line that names a list's columns, and the separator that it uses.
 *
 * @param offset where it begins in the text
 * @param declared the separator comes from a {@code sep=} line
 */
record Header(Line line, int offset, char separator, boolean declared) {
    static final String SEPARATORS = ",;\t";

    private static final Pattern SEP_LINE = Pattern.compile("(?i)\\s*+\"?sep=([^\"\\n])\"?[,;\\h]*\\n");
    private static final int LONGEST_HEADER = 1 << 16;

    /** Picks the line and separator that name the most variables: a title may have any separator in it. */
    static Header find(CsvText file, List<Variable> variables) {
        String text = file.head();
        Matcher sepLine = SEP_LINE.matcher(text);
        boolean declared = sepLine.lookingAt();
        List<Header> candidates = new ArrayList<>();
        int offset = 0;
        for (int skipped = 0; skipped < Table.LINES_SEARCHED && offset < text.length(); skipped++) {
            for (char separator : (declared ? sepLine.group(1) : SEPARATORS).toCharArray()) {
                at(file, text, offset, skipped, separator, declared).ifPresent(candidates::add);
            }
            int end = text.indexOf('\n', offset);
            offset = end < 0 ? text.length() : end + 1;
        }
        Header header = candidates.stream()
                .filter(candidate -> candidate.named(variables) > 0)
                .min(Comparator.<Header>comparingLong(candidate -> -candidate.named(variables))
                        .thenComparingInt(Header::offset)
                        .thenComparingInt(candidate -> -candidate.line().cells().size()))
                .orElseThrow(() -> Columns.noHeader(variables, "separated by commas, semicolons or tabs")
                        .at(file.place(1)));
        candidates.forEach(above -> header.refuseRowAbove(file, above));
        return header;
    }

    private static Optional<Header> at(
            CsvText file, String head, int offset, int skipped, char separator, boolean declared) {
        String text = head.substring(offset, Math.min(head.length(), offset + LONGEST_HEADER));
        List<Line> first = new ArrayList<>();
        try {
            Line.read(file, new StringReader(text), skipped, separator, line -> !first.add(line));
        } catch (CellwrightException e) {
            // Quotes that belong to another separator, or to a title.
            return Optional.empty();
        }
        return first.stream()
                .filter(line -> line.number() == skipped + 1)
                .map(line -> new Header(line, offset, separator, declared))
                .findFirst();
    }

    private void refuseRowAbove(CsvText file, Header above) {
        if (above.offset < offset
                && above.separator == separator
                && line.filledCells() > 2
                && above.line.cells().size() == line.cells().size()
                && above.line.filledCells() >= line.filledCells()) {
            throw Columns.partAbove(line.number()).at(file.place(above.line.number()));
        }
    }

    private long named(List<Variable> variables) {
        return Columns.named(headings(), variables);
    }

    List<String> headings() {
        return line.cells().stream().map(Line.Cell::unpadded).toList();
    }

    /** Whether spaces round the cells are this file's way of lining up its columns. */
    boolean padded() {
        return line.cells().stream()
                .anyMatch(cell -> !cell.quoted() && !cell.unpadded().equals(cell.text()));
    }
}
