package org.cellwright.cell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.text.Words;

/**
 * What a cell's file says, as far as it can be understood.
 *
 * @param interlocks the input of each label
 * @param vague the file is so wrong that any device may be meant
 */
record CellFile(
        String name, List<String> devices, Map<String, String> interlocks, List<String> problems, boolean vague) {
    private static final String DEVICES = "devices";
    private static final String INTERLOCK = "interlock.";
    /** Where the config bundle puts what keeps it from reading a file. */
    private static final String UNREADABLE = "cellwright.problem";

    private static final Set<String> FRAMEWORK_KEYS =
            Set.of("service.pid", "service.factorypid", "service.bundlelocation", "felix.fileinstall.filename");

    static CellFile read(String name, Map<String, String> properties) {
        Set<String> devices = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, String> interlocks = new TreeMap<>();
        List<String> problems = new ArrayList<>();
        boolean vague = false;
        attempt(problems, "the cell's name", () -> Words.checkName(name));
        for (Map.Entry<String, String> entry : new TreeMap<>(properties).entrySet()) {
            String key = entry.getKey().toLowerCase(Locale.ROOT);
            String place = Words.visible(entry.getKey());
            String value = entry.getValue().strip();
            if (key.equals(UNREADABLE)) {
                problems.add(Words.visible(value));
                vague = true;
            } else if (key.equals(DEVICES)) {
                vague |= !attempt(
                        problems,
                        place,
                        () -> Stream.of(value.split("[,;\\s\\h]+"))
                                .filter(device -> !device.isEmpty())
                                .forEach(device -> devices.add(Words.checkName(device))));
            } else if (key.startsWith(INTERLOCK)) {
                String label = entry.getKey().substring(INTERLOCK.length());
                attempt(problems, place, () -> interlocks.put(Words.checkName(label), Words.checkName(value)));
            } else if (!FRAMEWORK_KEYS.contains(key)) {
                List<String> meant = List.of(
                        DEVICES, INTERLOCK + (key.contains(".") ? place.substring(place.indexOf('.') + 1) : "<label>"));
                problems.add(place + ": unknown key; " + Words.suggest(key, meant));
                vague |= Words.closest(key, List.of(DEVICES)).isPresent();
            }
        }
        if (devices.isEmpty() && !vague) {
            problems.add("devices: is required, such as devices = table, marker");
        }
        return new CellFile(name, List.copyOf(devices), interlocks, problems, vague || devices.isEmpty());
    }

    static CellFile unreadable(String name, String why) {
        return read(name, Map.of(UNREADABLE, why));
    }

    /** A file that no longer tells its devices still means those that it had. */
    CellFile after(CellFile earlier) {
        return vague && devices.isEmpty() ? new CellFile(name, earlier.devices, interlocks, problems, true) : this;
    }

    boolean names(String device) {
        return devices.stream().anyMatch(device::equalsIgnoreCase);
    }

    private static boolean attempt(List<String> problems, String place, Runnable step) {
        try {
            step.run();
            return true;
        } catch (CellwrightException e) {
            problems.add(place + ": " + e.getMessage());
            return false;
        }
    }
}
