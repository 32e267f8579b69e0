package org.cellwright.jobs.internal.data;

import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/**
 * A cell that is not empty, as the workbook stores it.
 *
 * @param column from 0
 */
record SheetCell(int column, Kind kind, String stored, CellFormat format) {
    /** What a cell holds. */
    enum Kind {
        TEXT,
        NUMBER,
        BOOLEAN,
        ERROR,
        /** A date written as text, which Excel itself does not do. */
        ISO_DATE,
        FORMULA_WITHOUT_VALUE
    }

    /** What Excel displays. */
    String displayed() {
        String text = switch (kind) {
            case TEXT -> format.text(stored);
            case NUMBER -> format.number(stored);
            case BOOLEAN -> throw CellFormat.inexact("it is TRUE or FALSE, which Excel shows in its own language");
            case ISO_DATE ->
                throw CellFormat.inexact("its date " + Words.quote(stored) + " is not stored as Excel does");
            case ERROR -> throw Problems.invalid("it shows the error " + Words.quote(stored) + "; mend its formula");
            case FORMULA_WITHOUT_VALUE ->
                throw Problems.invalid("its formula has no stored value; open the file in Excel and save it");
        };
        if (text.indexOf('\0') >= 0) {
            throw Problems.invalid(Words.quote(text) + " has a broken character; type it again");
        }
        if (!text.isBlank() && !Columns.unpadded(text).equals(text)) {
            throw Problems.invalid(Words.quote(text) + " has a space at its start or end; remove the space");
        }
        return text;
    }

    /** The letters of a column: A for 0. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** The column of an address such as {@code AB12}. */
    static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && i < 4 && Character.isLetter(address.charAt(i)); i++) {
            column = column * 26 + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }
}
