package org.cellwright.shell.internal.device;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Backup;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.config.KeyValueFormat;
import org.cellwright.config.KeyValueFormat.Entry;
import org.cellwright.config.KeyValueFormat.Line;
import org.cellwright.shell.internal.Args;

/** A controller's backup as a file that people can read and edit. */
record BackupFile(KeyValueFormat syntax) {
    private static final String FORMAT = "format";
    private static final String FAMILY = "family";
    private static final long VERSION = 1;

    byte[] write(Device device, Backup backup, Instant time) {
        List<String> heading = new ArrayList<>();
        heading.add("Backup of " + device.name() + ", taken " + time.truncatedTo(ChronoUnit.SECONDS)
                + ". Put it back with device:restore.");
        device.identity().forEach((name, value) -> heading.add(name + ": " + value));
        List<Entry> entries = new ArrayList<>();
        entries.add(new Entry(FORMAT, Long.toString(VERSION), ""));
        entries.add(new Entry(FAMILY, backup.family(), ""));
        backup.entries()
                .forEach((key, value) -> entries.add(new Entry(
                        key,
                        value,
                        parameter(device, key).map(BackupFile::describe).orElse(""))));
        return syntax.write(heading, entries);
    }

    /** Checks all that can be told without the driver, since only here is each value's line known. */
    Backup read(Device device, List<Line> lines) {
        Line format = required(lines, FORMAT);
        long version = Args.parse(place(format), format.value(), Numbers::parseWhole);
        if (version != VERSION) {
            throw new CellwrightException(
                            Reason.UNSUPPORTED,
                            version > VERSION
                                    ? "format " + version + " is from a newer Cellwright; this one reads format "
                                            + VERSION
                                    : "there is no format " + version + "; write format = " + VERSION)
                    .at("line " + format.number());
        }
        Line family = required(lines, FAMILY);
        if (!family.value().equalsIgnoreCase(device.family())) {
            throw new CellwrightException(
                            Reason.INVALID_INPUT,
                            "this is a backup of the family " + Words.quote(family.value()) + ", but " + device.name()
                                    + " is of " + device.family())
                    .at("line " + family.number());
        }
        Map<String, String> entries = new LinkedHashMap<>();
        for (Line line : lines) {
            if (!line.equals(format) && !line.equals(family)) {
                parameter(device, line.key())
                        .ifPresent(parameter -> Args.parse(place(line), line.value(), parameter.type()::convert));
                entries.put(line.key(), line.value());
            }
        }
        return new Backup(family.value(), entries);
    }

    /** Adds the line to a driver's refusal that quotes its key. */
    static CellwrightException located(CellwrightException refusal, List<Line> lines) {
        return lines.stream()
                .filter(line -> refusal.getMessage().contains(Words.quote(line.key())))
                .findFirst()
                .map(line -> refusal.at("line " + line.number()))
                .orElse(refusal);
    }

    private static Line required(List<Line> lines, String key) {
        return lines.stream()
                .filter(line -> line.key().equalsIgnoreCase(key))
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.INVALID_INPUT,
                        "there is no line \"" + key + " = ...\"; is this a file of device:backup?"));
    }

    private static Optional<Parameter> parameter(Device device, String key) {
        return device.parameters().stream()
                .filter(parameter -> parameter.name().equalsIgnoreCase(key))
                .findFirst();
    }

    private static String describe(Parameter parameter) {
        return (parameter.description()
                        + (parameter.unit().isEmpty() ? "" : " [" + parameter.unit() + "]")
                        + (parameter.access() == Parameter.Access.FORCED ? " (changed only with --force)" : ""))
                .strip();
    }

    private static String place(Line line) {
        return "line " + line.number() + ": " + line.key();
    }
}
