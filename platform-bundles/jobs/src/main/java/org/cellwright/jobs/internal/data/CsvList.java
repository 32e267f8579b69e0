package org.cellwright.jobs.internal.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.InputFile;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Variable;

/** A parts list in a CSV file. Cells stay text; one that could be read in two ways is refused. */
final class CsvList {
    private static final Pattern TEXT_FORMULA = Pattern.compile("=\"([^\"]*)\"");

    private final InputFile file;
    private final Header header;
    private final boolean padded;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final int namedWidth;

    CsvList(InputFile file, List<Variable> variables) {
        this.file = file;
        this.header = Header.find(file, variables);
        this.padded = header.padded();
        List<String> keys = header.keys();
        this.namedWidth = IntStream.range(0, keys.size())
                        .filter(i -> !keys.get(i).isEmpty())
                        .max()
                        .orElse(0)
                + 1;
        for (Variable variable : variables) {
            int first = keys.indexOf(Variable.key(variable.name()));
            int last = keys.lastIndexOf(Variable.key(variable.name()));
            if (first != last) {
                throw Problems.invalid("columns " + (first + 1) + " and " + (last + 1) + " are both " + variable.name()
                                + "; rename or remove one")
                        .at(headerPlace());
            }
            if (first >= 0) {
                columns.put(variable.name(), first);
            }
        }
    }

    String headerPlace() {
        return file.place(header.line().number());
    }

    String headings() {
        return header.line().cells().stream()
                .filter(cell -> !cell.isEmpty())
                .limit(20)
                .map(cell -> Words.quote(cell.unpadded()))
                .collect(Collectors.joining(", "));
    }

    boolean has(Variable variable) {
        return columns.containsKey(variable.name());
    }

    /** Hands over the place and cells of each well-formed row that is not empty, and returns how many rows there are. */
    int forEachRow(Problems problems, int most, BiConsumer<String, Map<String, String>> reader) {
        AtomicInteger rows = new AtomicInteger();
        long headerLine = header.line().number();
        Line.read(file, file.text().substring(header.offset()), (int) headerLine - 1, header.separator(), line -> {
            if (line.number() > headerLine && line.filledCells() > 0) {
                if (rows.incrementAndGet() > most) {
                    throw Problems.invalid("too many rows; the limit is " + most)
                            .at(file.place(line.number()));
                }
                Map<String, String> values = new LinkedHashMap<>();
                if (problems.check(file.place(line.number()), () -> readCells(line, values))) {
                    reader.accept(file.place(line.number()), values);
                }
            }
            return !problems.full();
        });
        return rows.get();
    }

    private void readCells(Line line, Map<String, String> values) {
        List<Line.Cell> cells = line.cells();
        int width = header.line().cells().size();
        if (cells.size() != width) {
            throw Problems.invalid("this row has " + cells.size() + (cells.size() == 1 ? " cell" : " cells")
                    + " and the header has " + width + "; "
                    + (cells.size() < width ? "give every cell, even an empty one" : quoteAdvice()));
        }
        if (!cells.subList(namedWidth, width).stream().allMatch(Line.Cell::isEmpty)) {
            throw Problems.invalid(
                    "this row has a value beyond the last heading; name its column, or " + quoteAdvice());
        }
        columns.forEach((name, column) -> values.put(name, value(name, cells.get(column))));
        if (values.entrySet().stream()
                .allMatch(cell -> Variable.key(cell.getKey()).equals(Variable.key(cell.getValue())))) {
            throw Problems.invalid("this looks like a second header, after line "
                    + header.line().number() + "; keep one");
        }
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
        // A header of one column shows no separator.
        if (!cell.quoted()
                && !header.declared()
                && header.line().cells().size() == 1
                && text.chars().anyMatch(c -> Header.SEPARATORS.indexOf(c) >= 0)) {
            throw Problems.invalid(Words.quote(text) + " could be one cell or several; " + quoteAdvice());
        }
        // Exports write ="010" to make a spreadsheet show 010.
        Matcher formula = TEXT_FORMULA.matcher(text);
        return formula.matches() ? formula.group(1) : text;
    }

    private String quoteAdvice() {
        return "put quotes round a value that contains a separator or a decimal comma";
    }
}
