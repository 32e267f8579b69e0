package org.cellwright.jobs.internal.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;

/** Reads a sheet's rows, and then the areas in which Excel displays something other than a cell's own value. */
final class SheetReader {
    /** A row that is not empty. Its cells are those that are not, from left to right. */
    record SheetRow(long number, boolean hidden, List<SheetCell> cells) {
        /** Its texts by column, with empty text for every other cell. */
        List<String> headings() {
            List<String> texts = new ArrayList<>(
                    Collections.nCopies(cells.get(cells.size() - 1).column() + 1, ""));
            cells.stream()
                    .filter(cell ->
                            cell.kind() == SheetCell.Kind.TEXT && cell.stored().length() < 1000)
                    .forEach(cell -> texts.set(cell.column(), cell.stored()));
            return texts;
        }
    }

    private final Workbook book;
    private final XmlPart xml;
    private long row;
    private int column;

    SheetReader(Workbook book, XmlPart xml) {
        this.book = book;
        this.xml = xml;
    }

    /**
     * Hands over rows for as long as their reader returns true.
     *
     * @param areas hears a range such as {@code A2:B9}, and what is wrong with using it
     */
    void read(Predicate<SheetRow> rows, BiConsumer<String, String> areas) throws XMLStreamException {
        String conditional = "";
        while (xml.nextWithin(0)) {
            if (xml.is("row") && xml.depth() == 3) {
                SheetRow next = row();
                if (!next.cells().isEmpty() && !rows.test(next)) {
                    return;
                }
            } else if (xml.is("mergeCell")) {
                areas.accept(xml.attribute("ref", ""), "are merged; unmerge them, and give each its value");
            } else if (xml.is("conditionalFormatting")) {
                conditional = xml.attribute("sqref", "");
            } else if (xml.is("cfRule") && book.rewrites(Integer.parseInt(xml.attribute("dxfId", "-1")))) {
                for (String area : conditional.split(" ", -1)) {
                    areas.accept(area, "have a conditional number format; remove that rule");
                }
            }
        }
    }

    private SheetRow row() throws XMLStreamException {
        String given = xml.attribute("r", "");
        long number = given.isEmpty() ? row + 1 : Long.parseLong(given);
        if (number <= row) {
            throw new XMLStreamException("row " + number + " is out of order");
        }
        row = number;
        column = -1;
        boolean hidden = xml.flag("hidden") || xml.attribute("ht", "").equals("0");
        List<SheetCell> cells = new ArrayList<>();
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            if (xml.is("c")) {
                cell().ifPresent(cells::add);
            }
        }
        return new SheetRow(row, hidden, cells);
    }

    private Optional<SheetCell> cell() throws XMLStreamException {
        String address = xml.attribute("r", "");
        int next = address.isEmpty() ? column + 1 : SheetCell.columnOf(address);
        if (next <= column || next >= Table.MOST_COLUMNS) {
            throw new XMLStreamException("a cell of row " + row + " is out of order");
        }
        column = next;
        String type = xml.attribute("t", "n");
        CellFormat format = book.format(Integer.parseInt(xml.attribute("s", "0")));
        boolean formula = false;
        String stored = null;
        for (int own = xml.depth(); xml.nextWithin(own); ) {
            switch (xml.name()) {
                case "f" -> formula = true;
                case "v" -> stored = xml.text();
                case "is" -> stored = xml.richText();
                default -> {}
            }
        }
        if (stored == null || stored.isEmpty()) {
            boolean emptyResult = stored != null && type.equals("str");
            return formula && !emptyResult
                    ? Optional.of(new SheetCell(column, SheetCell.Kind.FORMULA_WITHOUT_VALUE, "", format))
                    : Optional.empty();
        }
        SheetCell cell = switch (type) {
            case "s" ->
                new SheetCell(column, SheetCell.Kind.TEXT, book.string(Integer.parseInt(stored.strip())), format);
            case "str", "inlineStr" -> new SheetCell(column, SheetCell.Kind.TEXT, Workbook.whole(stored), format);
            case "b" -> new SheetCell(column, SheetCell.Kind.BOOLEAN, stored, format);
            case "e" -> new SheetCell(column, SheetCell.Kind.ERROR, stored, format);
            case "d" -> new SheetCell(column, SheetCell.Kind.ISO_DATE, stored, format);
            default -> new SheetCell(column, SheetCell.Kind.NUMBER, stored, format);
        };
        return Columns.unpadded(cell.stored()).isEmpty() ? Optional.empty() : Optional.of(cell);
    }
}
