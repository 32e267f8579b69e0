package org.cellwright.support.internal.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Backup;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.driver.BackupSection;
import org.cellwright.driver.DeviceParameter;

/** Saves one controller's settings, and puts them back. From any thread. */
record Backups(String family, Extras extras) {
    CompletableFuture<Backup> save() {
        return extras.session().call(null, () -> {
            Map<String, String> entries = new LinkedHashMap<>();
            for (DeviceParameter parameter : settings().values()) {
                entries.put(
                        parameter.description().name(), text(parameter.reader().get()));
            }
            extras.controller().backupSection().ifPresent(section -> entries.putAll(section.save()));
            return new Backup(family, entries);
        });
    }

    /** Every entry is checked, and every setting compared, before the first is written. */
    CompletableFuture<List<String>> restore(Backup backup, boolean force, Caller caller) {
        if (!backup.family().equalsIgnoreCase(family)) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    "this is a backup of the family " + Words.quote(backup.family()) + ", not of " + family);
        }
        Map<String, DeviceParameter> settings = settings();
        Optional<BackupSection> section = extras.controller().backupSection();
        Map<DeviceParameter, Object> wanted = new LinkedHashMap<>();
        Map<String, String> others = new LinkedHashMap<>();
        List<String> unknown = new ArrayList<>();
        backup.entries().forEach((key, value) -> {
            DeviceParameter parameter = settings.get(key.toLowerCase(Locale.ROOT));
            if (parameter != null) {
                wanted.put(parameter, Extras.checked(parameter.description(), value, true));
            } else if (section.isPresent()) {
                section.get().check(key, value);
                others.put(key, value);
            } else {
                unknown.add(key);
            }
        });
        if (!unknown.isEmpty()) {
            throw new CellwrightException(
                    Reason.NOT_FOUND,
                    "this controller has no setting " + Words.quote(unknown.get(0)) + "; "
                            + Words.suggest(
                                    unknown.get(0),
                                    settings.values().stream()
                                            .map(each -> each.description().name())
                                            .toList()));
        }
        return extras.change(Operation.Kind.CONFIGURE, "restore", caller, () -> write(wanted, others, section, force));
    }

    private static List<String> write(
            Map<DeviceParameter, Object> wanted,
            Map<String, String> others,
            Optional<BackupSection> section,
            boolean force) {
        Map<DeviceParameter, Object> different = new LinkedHashMap<>(wanted);
        different
                .entrySet()
                .removeIf(entry -> text(entry.getKey().reader().get()).equals(text(entry.getValue())));
        different.forEach((parameter, value) -> Extras.checked(parameter.description(), value, force));
        List<String> written = new ArrayList<>();
        try {
            // A forced setting may need a restart before the controller hears any other.
            different.entrySet().stream()
                    .sorted(Comparator.comparing(
                            entry -> entry.getKey().description().access() == Parameter.Access.FORCED))
                    .forEach(entry -> {
                        entry.getKey().writer().accept(entry.getValue());
                        written.add(entry.getKey().description().name());
                    });
            others.forEach((key, value) -> {
                if (section.orElseThrow().restore(key, value)) {
                    written.add(key);
                }
            });
        } catch (CellwrightException failure) {
            throw written.isEmpty()
                    ? failure
                    : failure.at("after writing " + String.join(", ", written)).withMayHaveActed(true);
        }
        if (!written.isEmpty()) {
            section.ifPresent(BackupSection::restored);
        }
        return written;
    }

    /** By name in lower case. */
    private Map<String, DeviceParameter> settings() {
        Map<String, DeviceParameter> settings = new LinkedHashMap<>();
        for (DeviceParameter parameter : extras.parameters()) {
            Parameter.Access access = parameter.description().access();
            if (access == Parameter.Access.SETTING || access == Parameter.Access.FORCED) {
                settings.put(parameter.description().name().toLowerCase(Locale.ROOT), parameter);
            }
        }
        return settings;
    }

    private static String text(Object value) {
        if (value instanceof Boolean flag) {
            return Flags.format(flag);
        }
        return value instanceof Double number ? Numbers.format(number) : value.toString();
    }
}
