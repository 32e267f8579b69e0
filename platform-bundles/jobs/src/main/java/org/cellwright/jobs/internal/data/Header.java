package org.cellwright.jobs.internal.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.jobs.internal.input.InputFile;
import org.cellwright.jobs.internal.input.Problems;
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
    private static final int LINES_SEARCHED = 50;
    private static final int LONGEST_HEADER = 1 << 16;

    /** Picks the line and separator that name the most variables: a title may have any separator in it. */
    static Header find(InputFile file, List<Variable> variables) {
        String text = file.text();
        Matcher sepLine = SEP_LINE.matcher(text);
        boolean declared = sepLine.lookingAt();
        Set<String> keys = variables.stream()
                .map(variable -> Variable.key(variable.name()))
                .collect(Collectors.toSet());
        List<Header> candidates = new ArrayList<>();
        int offset = 0;
        for (int skipped = 0; skipped < LINES_SEARCHED && offset < text.length(); skipped++) {
            for (char separator : (declared ? sepLine.group(1) : SEPARATORS).toCharArray()) {
                at(file, offset, skipped, separator, declared).ifPresent(candidates::add);
            }
            int end = text.indexOf('\n', offset);
            offset = end < 0 ? text.length() : end + 1;
        }
        Header header = candidates.stream()
                .filter(candidate -> candidate.named(keys) > 0)
                .min(Comparator.<Header>comparingLong(candidate -> -candidate.named(keys))
                        .thenComparingInt(Header::offset)
                        .thenComparingInt(candidate -> -candidate.line().cells().size()))
                .orElseThrow(() -> missing(file, variables));
        candidates.forEach(above -> header.refuseRowAbove(file, above));
        return header;
    }

    private static Optional<Header> at(InputFile file, int offset, int skipped, char separator, boolean declared) {
        String text = file.text().substring(offset, Math.min(file.text().length(), offset + LONGEST_HEADER));
        List<Line> first = new ArrayList<>();
        try {
            Line.read(file, text, skipped, separator, line -> !first.add(line));
        } catch (CellwrightException e) {
            // Quotes that belong to another separator, or to a title.
            return Optional.empty();
        }
        return first.stream()
                .filter(line -> line.number() == skipped + 1)
                .map(line -> new Header(line, offset, separator, declared))
                .findFirst();
    }

    private static CellwrightException missing(InputFile file, List<Variable> variables) {
        String names = variables.stream()
                .filter(variable -> variable.counter().isEmpty())
                .map(Variable::name)
                .collect(Collectors.joining(", "));
        return Problems.invalid(
                        names.isEmpty()
                                ? "the recipe has no variable that a column could give; use a count"
                                : "no header found; one of the first " + LINES_SEARCHED
                                        + " lines must name columns among " + names
                                        + ", separated by commas, semicolons or tabs")
                .at(file.place(1));
    }

    /** Sorting a sheet with its header leaves parts above it, which must not be dropped as a title. */
    private void refuseRowAbove(InputFile file, Header above) {
        if (above.offset < offset
                && above.separator == separator
                && line.filledCells() > 2
                && above.line.cells().size() == line.cells().size()
                && above.line.filledCells() >= line.filledCells()) {
            throw Problems.invalid("this looks like a part, but the header is on line " + line.number()
                            + "; move it below the header, or remove it")
                    .at(file.place(above.line.number()));
        }
    }

    private long named(Set<String> keys) {
        return keys().stream().distinct().filter(keys::contains).count();
    }

    List<String> keys() {
        return line.cells().stream().map(cell -> Variable.key(cell.text())).toList();
    }

    /** Whether spaces round the cells are this file's way of lining up its columns. */
    boolean padded() {
        return line.cells().stream()
                .anyMatch(cell -> !cell.quoted() && !cell.unpadded().equals(cell.text()));
    }
}
