package org.cellwright.jobs.internal.data;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Variable;

/** Which column gives which variable. */
final class Columns {
    private final long line;
    private final String place;
    private final List<String> headings;
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Map<String, String> keys = new HashMap<>();

    Columns(String linePrefix, long line, List<String> headings, List<Variable> variables) {
        this.line = line;
        this.place = linePrefix + line;
        this.headings = headings;
        List<String> found = headings.stream().map(Columns::key).toList();
        for (Variable variable : variables) {
            String key = Variable.key(variable.name());
            int first = found.indexOf(key);
            int last = found.lastIndexOf(key);
            if (first != last) {
                throw Problems.invalid("columns " + (first + 1) + " and " + (last + 1) + " are both " + variable.name()
                                + "; rename or remove one")
                        .at(place);
            }
            if (first >= 0) {
                positions.put(variable.name(), first);
                keys.put(variable.name(), key);
            }
        }
    }

    static String key(String heading) {
        return Variable.key(TextFiles.compose(heading));
    }

    /** How many of the variables these headings name. The line that names the most is the header. */
    static long named(List<String> headings, List<Variable> variables) {
        Set<String> found = headings.stream().map(Columns::key).collect(Collectors.toSet());
        return variables.stream()
                .filter(variable -> found.contains(Variable.key(variable.name())))
                .count();
    }

    static CellwrightException noHeader(List<Variable> variables, String how) {
        String names = variables.stream()
                .filter(variable -> variable.counter().isEmpty())
                .map(Variable::name)
                .collect(Collectors.joining(", "));
        return Problems.invalid(
                names.isEmpty()
                        ? "the recipe has no variable that a column could give; use a count"
                        : "no header found; one of the first " + Table.LINES_SEARCHED
                                + " lines must name columns among " + names + ", " + how);
    }

    /** Sorting a sheet with its header leaves parts above it, which must not be dropped as a title. */
    static CellwrightException partAbove(long headerLine) {
        return Problems.invalid("this looks like a part, but the header is on line " + headerLine
                + "; move it below the header, or remove it");
    }

    long line() {
        return line;
    }

    String place() {
        return place;
    }

    String headings() {
        return headings.stream()
                .filter(heading -> !heading.isBlank())
                .limit(20)
                .map(Words::quote)
                .collect(Collectors.joining(", "));
    }

    /** The column of each variable that has one, from 0. */
    Map<String, Integer> positions() {
        return positions;
    }

    /** A row's values by variable, from a function of the variable's name and column. */
    Map<String, String> values(BiFunction<String, Integer, String> cell) {
        Map<String, String> values = new HashMap<>();
        boolean header = true;
        for (Map.Entry<String, Integer> column : positions.entrySet()) {
            String value = cell.apply(column.getKey(), column.getValue());
            values.put(column.getKey(), value.chars().allMatch(c -> c < 0x300) ? value : TextFiles.compose(value));
            header = header && Variable.key(value).equals(keys.get(column.getKey()));
        }
        if (header) {
            throw Problems.invalid("this looks like a second header, after line " + line + "; keep one");
        }
        return values;
    }

    /** The text without the spaces round it, no-break ones included. */
    static String unpadded(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c == '\t' || Character.getType(c) == Character.SPACE_SEPARATOR;
    }
}
