package org.cellwright.jobs.internal.codes;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/**
 * GS1 element strings, each checked. Which identifiers must go together is not checked, since GS1 judges that over all
 * the codes on an item.
 */
public final class Gs1String {
    /** How readers, and the text of a DataMatrix here, write FNC1. */
    public static final String SEPARATOR = "\u001D";

    private static final Pattern BRACKETED =
            Pattern.compile("\\((\\d{2,4})\\)(.*?)(?=\\(\\d{2,4}\\)|\\z)", Pattern.DOTALL);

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

    /** From any of the forms that this class writes. In the bracketed one, each {@code (nn)} begins an element. */
    public static Gs1String parse(String text) {
        Map<String, String> elements = new LinkedHashMap<>();
        Matcher bracketed = BRACKETED.matcher(text);
        if (bracketed.lookingAt()) {
            bracketed.reset().results().forEach(found -> add(elements, found.group(1), found.group(2)));
            return of(elements);
        }
        String rest = text;
        while (!rest.isEmpty()) {
            rest = rest.startsWith(SEPARATOR) ? rest.substring(1) : takeElement(rest, elements);
        }
        return of(elements);
    }

    private static String takeElement(String text, Map<String, String> elements) {
        String code = IntStream.rangeClosed(2, Math.min(4, text.length()))
                .mapToObj(length -> text.substring(0, length))
                .filter(start -> ApplicationIdentifier.find(start).isPresent())
                .findFirst()
                .orElseThrow(() ->
                        Problems.invalid(Words.quote(text) + " begins with no supported GS1 application identifier"));
        int end = (text + SEPARATOR).indexOf(SEPARATOR);
        if (!ApplicationIdentifier.needsSeparator(code)) {
            end = Math.min(end, code.length() + ApplicationIdentifier.of(code).longest());
        }
        add(elements, code, text.substring(code.length(), end));
        return text.substring(end);
    }

    private static void add(Map<String, String> elements, String code, String value) {
        if (elements.put(code, value) != null) {
            throw Problems.invalid("(" + code + ") is given twice; keep one");
        }
    }

    public Map<String, String> elements() {
        return elements;
    }

    /** The elements in a row, with a separator after each that needs one and is not the last. */
    public String data() {
        StringBuilder data = new StringBuilder();
        elements.forEach((code, value) ->
                data.append(code).append(value).append(ApplicationIdentifier.needsSeparator(code) ? SEPARATOR : ""));
        return data.substring(0, data.length() - (data.toString().endsWith(SEPARATOR) ? 1 : 0));
    }

    /** The form for people: {@code (01)09506000134352(21)A7}. */
    public String readable() {
        return elements.entrySet().stream()
                .map(element -> "(" + element.getKey() + ")" + element.getValue())
                .collect(Collectors.joining());
    }
}
