package org.cellwright.driver.e10.internal.layout;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Settings;

/**
 * The size of a DataMatrix.
 *
 * @param number the controller's, from 0 to 16
 * @param capacity in data codewords
 */
public record MatrixFormat(int number, String name, int capacity) {
    public static final MatrixFormat SQUARE = new MatrixFormat(0, "square", Integer.MAX_VALUE);
    private static final List<MatrixFormat> ALL = List.of(
            SQUARE,
            new MatrixFormat(1, "rectangle", 49),
            new MatrixFormat(2, "10x10", 3),
            new MatrixFormat(3, "12x12", 5),
            new MatrixFormat(4, "14x14", 8),
            new MatrixFormat(5, "16x16", 12),
            new MatrixFormat(6, "18x18", 18),
            new MatrixFormat(7, "20x20", 22),
            new MatrixFormat(8, "22x22", 30),
            new MatrixFormat(9, "24x24", 36),
            new MatrixFormat(10, "26x26", 44),
            new MatrixFormat(11, "8x18", 5),
            new MatrixFormat(12, "8x32", 10),
            new MatrixFormat(13, "12x26", 16),
            new MatrixFormat(14, "12x36", 22),
            new MatrixFormat(15, "16x36", 32),
            new MatrixFormat(16, "16x48", 49));

    static MatrixFormat read(Settings options) {
        List<String> names = ALL.stream().map(MatrixFormat::name).toList();
        return options.choice("format", names)
                .map(name -> ALL.get(names.indexOf(name)))
                .orElse(SQUARE);
    }

    /** Whether the controller chooses the number of modules. */
    public boolean isAutomatic() {
        return number < 2;
    }

    /** Height over width. */
    double proportion() {
        if (isAutomatic()) {
            return equals(SQUARE) ? 1 : 0.5;
        }
        int x = name.indexOf('x');
        return Double.parseDouble(name.substring(0, x)) / Integer.parseInt(name.substring(x + 1));
    }

    /** Refuses a text that no encodation could fit: at best two digits share a codeword, and three letters two. */
    void checkHolds(String text) {
        int sixths = text.chars().map(c -> c >= '0' && c <= '9' ? 3 : 4).sum();
        if ((sixths + 5) / 6 > capacity) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE,
                    Words.quote(text) + " does not fit the DataMatrix format " + name + "; choose a larger one");
        }
    }
}
