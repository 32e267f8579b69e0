package org.cellwright.opcua.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.Words;

/** Values as clients give them: one {@code NAME=value} to a string, so that no character in a value is special. */
public final class Assignments {
    private Assignments() {}

    /** Empty strings are skipped, since a PLC's array has a fixed length. */
    public static Map<String, String> read(List<String> texts) {
        Map<String, String> values = new LinkedHashMap<>();
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String text : texts) {
            if (text.isBlank()) {
                continue;
            }
            int sign = text.indexOf('=');
            String name = text.substring(0, Math.max(sign, 0)).strip();
            if (name.isEmpty()) {
                throw new CellwrightException(Reason.INVALID_INPUT, Words.quote(text) + " is not NAME=value");
            } else if (!names.add(name)) {
                throw new CellwrightException(Reason.INVALID_INPUT, Words.quote(name) + " is given twice");
            }
            values.put(name, TextFiles.compose(text.substring(sign + 1)));
        }
        return values;
    }

    public static List<String> write(Map<String, String> values) {
        return values.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue())
                .toList();
    }
}
