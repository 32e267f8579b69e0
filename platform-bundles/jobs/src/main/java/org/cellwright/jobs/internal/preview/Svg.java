package org.cellwright.jobs.internal.preview;

import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;

/** Puts values into markup. */
final class Svg {
    private Svg() {}

    /** Replaces each {@code %s}. Numbers get a point in every locale, and text is escaped, so that it stays text. */
    static String fill(String markup, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        return Pattern.compile("%s").matcher(markup).replaceAll(gap -> Matcher.quoteReplacement(write(next.next())));
    }

    private static String write(Object value) {
        if (value instanceof Number number) {
            return Numbers.format(Math.rint(number.doubleValue() * 1e6) / 1e6);
        }
        return Words.visible(value.toString())
                .replaceAll("[\\x{FFFE}\\x{FFFF}]", "<not a character>")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
