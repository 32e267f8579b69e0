package org.cellwright.config.internal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** Writes settings so that {@link CfgReader} gives them back exactly. */
final class CfgWriter {
    private static final CfgReader READER = new CfgReader(Placeholders.NONE);

    private CfgWriter() {}

    /** Refuses, as {@link Reason#INVALID_INPUT}, what would not read back. */
    static byte[] write(Map<String, String> settings) {
        Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        StringBuilder text = new StringBuilder();
        settings.forEach((key, value) -> {
            if (!keys.add(key)) {
                throw new CellwrightException(Reason.INVALID_INPUT, Words.quote(key) + " is given twice");
            }
            text.append(line(key, value));
        });
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String line(String key, String value) {
        Content meant = new Content(Map.of(key, value), List.of());
        // Backslashes are always escaped, or Karaf's config:* commands could not read the file.
        return Stream.of(value.replace("\\", "\\\\"), escaped(value))
                .map(form -> key + " = " + form + System.lineSeparator())
                .filter(line -> !Publisher.isReserved(key)
                        && READER.read(line.getBytes(StandardCharsets.UTF_8)).equals(meant))
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.INVALID_INPUT,
                        Words.quote(key) + " cannot be a key in a configuration file; use letters, digits and dots"));
    }

    private static String escaped(String value) {
        return value.chars()
                .mapToObj(c -> c < 0x7F && (Character.isLetterOrDigit(c) || "./-_".indexOf(c) >= 0)
                        ? Character.toString(c)
                        : String.format("\\u%04X", c))
                .collect(Collectors.joining());
    }
}
