package org.cellwright.jobs.internal.codes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cellwright.jobs.internal.input.Problems;

/**
 * GS1 element strings, each checked. Which identifiers must go together is not checked, since GS1 judges that over all
 * the codes on an item.
 */
public final class Gs1String {
    /** How readers, and the text of a DataMatrix here, write FNC1. */
    public static final String SEPARATOR = "\u001D";

    private final Map<String, String> elements;

    private Gs1String(Map<String, String> elements) {
        this.elements = Collections.unmodifiableMap(new LinkedHashMap<>(elements));
    }

    /** From values by application identifier, in the map's order. No value can begin another element. */
    public static Gs1String of(Map<String, String> elements) {
        if (elements.isEmpty()) {
            throw Problems.invalid("a GS1 code needs an element, such as 01 with a GTIN");
        }
        elements.forEach((code, value) -> ApplicationIdentifier.of(code).check(code, value));
        return new Gs1String(elements);
    }

    /** The elements in a row, with a separator after each that needs one and is not the last. */
    public String data() {
        StringBuilder data = new StringBuilder();
        elements.forEach((code, value) ->
                data.append(code).append(value).append(ApplicationIdentifier.needsSeparator(code) ? SEPARATOR : ""));
        return data.substring(0, data.length() - (data.toString().endsWith(SEPARATOR) ? 1 : 0));
    }
}
