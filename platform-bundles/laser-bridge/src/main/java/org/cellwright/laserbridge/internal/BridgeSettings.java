package org.cellwright.laserbridge.internal;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;

/**
 * What one {@code cellwright.laserbridge-<name>.cfg} says.
 *
 * @param file its name, for messages
 * @param problems empty if the file can be used
 */
record BridgeSettings(
        String name, String file, String port, List<Gearing> axes, Optional<String> door, List<String> problems) {
    static final String FAMILY = "laserbridge";
    static final String PID = "cellwright." + FAMILY;

    private static final String FILE = "felix.fileinstall.filename";
    private static final String PROBLEM = "cellwright.problem";
    private static final Pattern NOT_THE_USERS = Pattern.compile(
            "(?i)service\\.(pid|factoryPid|bundleLocation)|component\\.(name|id)|osgi\\.ds\\..*|" + FILE);
    private static final List<String> KEYS = Stream.concat(
                    Stream.of("port", "door"),
                    IntStream.rangeClosed(1, Command.AXES).boxed().flatMap(n -> Stream.of(targetKey(n), scaleKey(n))))
            .toList();

    static BridgeSettings read(Map<String, ?> properties) {
        String pid = String.valueOf(properties.get("service.pid"));
        String name = pid.startsWith(PID + "~") ? pid.substring(PID.length() + 1) : "";
        Reading reading = new Reading(properties);
        String port = reading.required("port", "name the laser's port, such as COM3", Function.identity())
                .orElse("");
        Optional<String> door = reading.get("door", Words::checkName);
        List<Gearing> axes = reading.axes();
        List<String> problems = name.isEmpty()
                ? List.of("the bridge has no name; call the file " + PID + "-<name>.cfg")
                : reading.problems(name);
        String file = Optional.ofNullable(properties.get(FILE))
                .map(uri -> fileName(uri.toString()))
                .orElse(PID + "-" + name + ".cfg");
        return new BridgeSettings(name.isEmpty() ? "unnamed" : name, file, port, axes, door, problems);
    }

    static String targetKey(int axis) {
        return "axis." + axis + ".target";
    }

    private static String scaleKey(int axis) {
        return "axis." + axis + ".unitsPerCount";
    }

    private static String fileName(String uri) {
        String last = uri.substring(uri.lastIndexOf('/') + 1);
        return URLDecoder.decode(
                last.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }

    /** Collects every mistake, so that one edit can mend the file. */
    private static final class Reading {
        private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private final List<String> mistakes = new ArrayList<>();

        Reading(Map<String, ?> properties) {
            properties.forEach((key, value) -> {
                if (!NOT_THE_USERS.matcher(key).matches()) {
                    values.put(key, String.valueOf(value).strip());
                }
            });
        }

        List<Gearing> axes() {
            List<Gearing> axes = new ArrayList<>();
            Map<String, String> taken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            boolean any = false;
            for (int n = 1; n <= Command.AXES; n++) {
                if (!values.containsKey(targetKey(n)) && !values.containsKey(scaleKey(n))) {
                    continue;
                }
                any = true;
                Optional<String> target = required(targetKey(n), "name the axis to move", Words::checkName);
                Optional<Double> scale =
                        required(scaleKey(n), "give the distance of one count, such as 0.01", Reading::scale);
                String rival = target.isPresent() ? taken.putIfAbsent(target.get(), targetKey(n)) : null;
                if (rival != null) {
                    mistakes.add(targetKey(n) + ": " + Words.quote(target.orElse("")) + " is already " + rival
                            + "; name each axis once");
                } else if (target.isPresent() && scale.isPresent()) {
                    axes.add(new Gearing(n, target.get(), scale.get()));
                }
            }
            if (!any) {
                mistakes.add(targetKey(1) + ": is missing; name at least one axis to move");
            }
            return List.copyOf(axes);
        }

        <T> Optional<T> required(String key, String cure, Function<String, T> parser) {
            if (values.getOrDefault(key, "").isEmpty()) {
                mistakes.add(key + ": is missing; " + cure);
                return Optional.empty();
            }
            return get(key, parser);
        }

        <T> Optional<T> get(String key, Function<String, T> parser) {
            try {
                return Optional.ofNullable(values.get(key)).map(parser);
            } catch (CellwrightException wrong) {
                mistakes.add(key + ": " + wrong.getMessage());
                return Optional.empty();
            }
        }

        /** What is missing is most often so because of an unreadable line or a misspelt key, so those come alone. */
        List<String> problems(String name) {
            String unreadable = values.get(PROBLEM);
            if (unreadable != null) {
                return List.of(unreadable);
            }
            try {
                Words.checkName(name);
            } catch (CellwrightException wrong) {
                return List.of(wrong.getMessage());
            }
            List<String> unknown = values.keySet().stream()
                    .filter(key -> KEYS.stream().noneMatch(key::equalsIgnoreCase))
                    .map(key -> Words.visible(key) + ": unknown key; " + suggestion(key))
                    .toList();
            return unknown.isEmpty() ? List.copyOf(mistakes) : unknown;
        }

        private static String suggestion(String key) {
            return Words.closest(key, KEYS)
                    .filter(near -> near.replaceAll("\\D", "").equals(key.replaceAll("\\D", "")))
                    .map(near -> "did you mean " + near + "?")
                    .orElse("the keys are port, door, axis.<1..3>.target and axis.<1..3>.unitsPerCount");
        }

        private static Double scale(String text) {
            double scale = Numbers.parse(text);
            if (scale == 0) {
                throw new CellwrightException(
                        Reason.OUT_OF_RANGE, Words.quote(text) + " would never move; write a number above or below 0");
            }
            return scale;
        }
    }
}
