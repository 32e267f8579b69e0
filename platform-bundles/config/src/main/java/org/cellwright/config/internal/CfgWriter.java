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
import org.cellwright.config.KeyValueFormat.Entry;

/** Writes settings so that {@link CfgReader} gives them back exactly. */
final class CfgWriter {
    private static final CfgReader READER = new CfgReader(Placeholders.NONE);

    private CfgWriter() {}

    /** Refuses, as {@link Reason#INVALID_INPUT}, what would not read back. */
    static byte[] write(Map<String, String> settings) {
        List<Entry> entries = settings.entrySet().stream()
                .map(setting -> new Entry(setting.getKey(), setting.getValue(), ""))
                .toList();
        return write(List.of(), entries, READER);
    }

    /** As {@link #write(Map)}, with comments, for a file that this reader will read. */
    static byte[] write(List<String> heading, List<Entry> entries, CfgReader reader) {
        Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        StringBuilder text = new StringBuilder();
        heading.forEach(line -> text.append(comment(line)));
        for (Entry entry : entries) {
            if (!keys.add(entry.key())) {
                throw new CellwrightException(Reason.INVALID_INPUT, Words.quote(entry.key()) + " is given twice");
            }
            if (!entry.comment().isEmpty()) {
                text.append(System.lineSeparator()).append(comment(entry.comment()));
            }
            text.append(line(entry.key(), entry.value(), reader));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String comment(String text) {
        return "# " + Words.visible(text) + System.lineSeparator();
    }

    private static String line(String key, String value, CfgReader reader) {
        Content meant = new Content(Map.of(key, value), List.of());
        // Backslashes are always escaped, or Karaf's config:* commands could not read the file.
        return Stream.of(value.replace("\\", "\\\\"), escaped(value))
                .map(form -> key + " = " + form + System.lineSeparator())
                .filter(line -> !Publisher.isReserved(key)
                        && reader.read(line.getBytes(StandardCharsets.UTF_8)).equals(meant))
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
