package org.cellwright.driver.e10.internal.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;

/**
 * A checked layout.
 *
 * @param diameter of the part on a rotary axis, in tenths of a millimetre; 0 for a flat one
 * @param saveAs the name under which the controller is to keep it
 */
public record Drawing(
        FileStyle style, int diameter, Optional<String> comment, Optional<String> saveAs, List<Line> lines) {
    public Drawing {
        lines = List.copyOf(lines);
    }

    /** Applies a function to each line, and names the item in a refusal. */
    public <T> List<T> eachLine(Function<Line, T> encoder) {
        return numbered(lines, encoder);
    }

    static <I, T> List<T> numbered(List<I> items, Function<I, T> function) {
        List<T> results = new ArrayList<>();
        for (I item : items) {
            try {
                results.add(function.apply(item));
            } catch (CellwrightException refusal) {
                throw refusal.at("layout item " + (results.size() + 1));
            }
        }
        return results;
    }
}
