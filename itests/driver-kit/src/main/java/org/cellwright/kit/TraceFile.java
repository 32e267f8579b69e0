package org.cellwright.kit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.TraceText;
import org.cellwright.api.text.Words;

/** Reads what {@code device:trace} has saved, in either notation. Empty lines and those that begin with # are notes. */
final class TraceFile {
    private static final Pattern LINE = Pattern.compile("(\\S+) (?:([<>]) (.+)|\\* (opened|lost))");
    private static final Pattern HEX = Pattern.compile("\\p{XDigit}{2}(?: \\p{XDigit}{2})*+");

    /**
     * One line of a file.
     *
     * @param place the file's name and the line's number
     * @param gap the time since the line before
     */
    record Line(String place, TraceEntry entry, Duration gap, boolean hex) {
        boolean is(TraceEntry.Direction direction) {
            return entry.direction() == direction;
        }

        /** These bytes in the notation of this line's file. */
        String show(byte[] bytes) {
            return hex ? TraceText.hex(bytes) : TraceText.readable(bytes);
        }

        String text() {
            return show(entry.bytes());
        }
    }

    private TraceFile() {}

    static List<Line> read(Path file) {
        List<String> texts = lines(file);
        boolean hex = texts.stream()
                .map(LINE::matcher)
                .filter(form -> form.matches() && form.group(3) != null)
                .allMatch(form -> HEX.matcher(form.group(3)).matches());
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            if (!texts.get(i).isEmpty() && !texts.get(i).startsWith("#")) {
                String place = file.getFileName() + ":" + (i + 1);
                TraceEntry entry = parse(texts.get(i), hex, place);
                Instant before = lines.isEmpty()
                        ? entry.time()
                        : lines.get(lines.size() - 1).entry().time();
                lines.add(new Line(place, entry, Duration.between(before, entry.time()), hex));
            }
        }
        if (lines.isEmpty()) {
            throw new IllegalArgumentException(file + " holds no traffic");
        }
        return lines;
    }

    private static List<String> lines(Path file) {
        try {
            return TextFiles.decode(Files.readAllBytes(file))
                    .lines()
                    .map(String::strip)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(file.toAbsolutePath() + " cannot be read", e);
        }
    }

    private static TraceEntry parse(String text, boolean hex, String place) {
        Matcher form = LINE.matcher(text);
        if (!form.matches()) {
            throw new IllegalArgumentException(
                    place + ": " + Words.quote(text) + " is not a time and then > BYTES, < BYTES, * opened or * lost");
        }
        try {
            Instant time = Instant.parse(form.group(1));
            if (form.group(4) != null) {
                return new TraceEntry(
                        time, TraceEntry.Direction.valueOf(form.group(4).toUpperCase(Locale.ROOT)), "");
            }
            return TraceEntry.of(
                    time,
                    form.group(2).equals(">") ? TraceEntry.Direction.SENT : TraceEntry.Direction.RECEIVED,
                    hex ? TraceText.parseHex(form.group(3)) : TraceText.parse(form.group(3)));
        } catch (DateTimeParseException | CellwrightException e) {
            throw new IllegalArgumentException(place + ": " + e.getMessage(), e);
        }
    }
}
