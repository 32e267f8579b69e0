package org.cellwright.jobs.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.data.SheetReader.SheetRow;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Variable;

/** A parts list in a workbook: on the first of the visible sheets whose header names the most variables. */
final class XlsxTable implements Table {
    private static final Pattern AREA = Pattern.compile("([A-Z]+)(\\d{1,9})(?::([A-Z]+)(\\d{1,9}))?");

    /** A row that could be the header, and the fullest row above it. */
    private record Candidate(Workbook.Sheet sheet, SheetRow row, long named, long fullestAbove, int cellsAbove) {}

    private final Archive archive;
    private final Workbook book;
    private final Workbook.Sheet sheet;
    private final String linePrefix;
    private final Columns columns;
    private long lastRow;

    private XlsxTable(String name, Archive archive, List<Variable> variables) {
        this.archive = archive;
        this.book = new Workbook(name, archive);
        Candidate header = book.sheets().stream()
                .flatMap(visible -> headerOf(visible, variables).stream())
                .reduce((first, later) -> later.named() > first.named() ? later : first)
                .orElseThrow(
                        () -> Columns.noHeader(variables, "on a visible sheet").at(name));
        this.sheet = header.sheet();
        this.linePrefix = name + " sheet " + Words.quote(sheet.name()) + " row ";
        int filled = header.row().cells().size();
        if (filled > 2 && header.cellsAbove() >= filled) {
            throw Columns.partAbove(header.row().number()).at(linePrefix + header.fullestAbove());
        }
        this.columns =
                new Columns(linePrefix, header.row().number(), header.row().headings(), variables);
    }

    static XlsxTable open(String name, byte[] bytes, List<Variable> variables) {
        Archive archive = new Archive(name, bytes);
        try {
            return new XlsxTable(name, archive, variables);
        } catch (RuntimeException e) {
            archive.close();
            throw e;
        }
    }

    private Optional<Candidate> headerOf(Workbook.Sheet visible, List<Variable> variables) {
        List<SheetRow> top = new ArrayList<>();
        Predicate<SheetRow> keep = row -> row.number() <= LINES_SEARCHED && top.add(row);
        archive.read(visible.part(), xml -> new SheetReader(book, xml).read(keep, (area, fault) -> {}));
        Candidate best = null;
        SheetRow fullest = new SheetRow(0, false, List.of());
        for (SheetRow row : top) {
            long named = Columns.named(row.headings(), variables);
            if (named > (best == null ? 0 : best.named())) {
                best = new Candidate(
                        visible, row, named, fullest.number(), fullest.cells().size());
            }
            fullest = row.cells().size() > fullest.cells().size() ? row : fullest;
        }
        return Optional.ofNullable(best);
    }

    @Override
    public Columns columns() {
        return columns;
    }

    @Override
    public String linePrefix() {
        return linePrefix;
    }

    @Override
    public void forEachRow(RowReader reader) {
        Predicate<SheetRow> each = row -> {
            lastRow = row.number();
            return row.number() <= columns.line() || reader.row(row.number(), () -> values(row));
        };
        archive.read(sheet.part(), xml -> new SheetReader(book, xml).read(each, this::refuseIfUsed));
    }

    private Map<String, String> values(SheetRow row) {
        if (row.hidden()) {
            throw Problems.invalid("this row is hidden or filtered out; show it to have it marked, or delete it");
        }
        return columns.values((name, column) -> {
            for (SheetCell cell : row.cells()) {
                if (cell.column() == column) {
                    try {
                        return cell.displayed();
                    } catch (CellwrightException e) {
                        // Without the row's number, so that a whole column with one fault is reported once.
                        throw e.at("column " + SheetCell.letters(column) + " (" + name + ")");
                    }
                }
            }
            return "";
        });
    }

    private void refuseIfUsed(String area, String fault) {
        Matcher corners = AREA.matcher(area);
        if (!corners.matches()) {
            return;
        }
        int far = corners.group(3) == null ? 1 : 3;
        Range across = new Range(SheetCell.columnOf(corners.group(1)), SheetCell.columnOf(corners.group(far)));
        long first = Math.max(Long.parseLong(corners.group(2)), columns.line() + 1);
        long last = Math.min(Long.parseLong(corners.group(far + 1)), lastRow);
        if (first <= last && columns.positions().values().stream().anyMatch(across::contains)) {
            throw Problems.invalid("the cells " + area + " " + fault).at(linePrefix + first);
        }
    }

    @Override
    public void close() {
        archive.close();
    }
}
