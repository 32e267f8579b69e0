package org.cellwright.support.internal.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Settings;

/** The properties of one configuration. It notes which keys are asked for, and collects every mistake. */
public final class FileSettings implements Settings {
    /** What the reader of the file found wrong with it, if anything. */
    public static final String PROBLEM = "cellwright.problem";

    private static final Set<String> NOT_THE_USERS =
            Set.of("service.pid", "service.factorypid", "service.bundlelocation", "felix.fileinstall.filename");

    private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> asked = new LinkedHashSet<>();
    private final Map<String, String> mistakes = new LinkedHashMap<>();

    public FileSettings(Map<String, String> properties) {
        properties.forEach((key, value) -> {
            if (!NOT_THE_USERS.contains(key.toLowerCase(Locale.ROOT))
                    && values.put(key.strip(), value.strip()) != null) {
                refuse(key, "is given twice");
            }
        });
    }

    @Override
    public <T> Optional<T> get(String key, Function<String, T> parser) {
        asked.add(key);
        String value = values.get(key);
        if (value == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(parser.apply(value));
        } catch (CellwrightException wrong) {
            refuse(key, wrong.getMessage());
            return Optional.empty();
        }
    }

    /** The first mistake under a key stands: later ones tend to follow from it. */
    @Override
    public void refuse(String key, String why) {
        mistakes.putIfAbsent(key, why);
    }

    /** The keys that have been asked for. */
    public List<String> keys() {
        return List.copyOf(asked);
    }

    /** Throws if anything was wrong, or if a key was given that nobody asked for. */
    public void verify() {
        String problem = values.get(PROBLEM);
        if (problem != null) {
            throw new CellwrightException(Reason.MISCONFIGURED, problem);
        }
        List<String> sentences = new ArrayList<>();
        Set<String> misspelt = new HashSet<>();
        for (String key : values.keySet()) {
            if (asked.stream().noneMatch(key::equalsIgnoreCase)) {
                Optional<String> meant =
                        Words.closest(key, asked).filter(near -> digits(near).equals(digits(key)));
                meant.ifPresent(misspelt::add);
                sentences.add(Words.visible(key) + ": unknown key; "
                        + meant.map(near -> "did you mean " + differing(near, key) + "?")
                                .orElseGet(this::allowed));
            }
        }
        // A key that is missing only because it was misspelt would be reported twice.
        if (misspelt.isEmpty()) {
            mistakes.forEach((key, why) -> sentences.add(key + ": " + why + "."));
        }
        if (!sentences.isEmpty()) {
            throw new CellwrightException(Reason.MISCONFIGURED, String.join(" ", sentences));
        }
    }

    private static String digits(String key) {
        return key.replaceAll("\\D", "");
    }

    /** Only the last word, if the rest is right. */
    private static String differing(String meant, String given) {
        int word = meant.lastIndexOf('.') + 1;
        return given.regionMatches(true, 0, meant, 0, word) ? meant.substring(word) : meant;
    }

    /** The known keys, with numbered ones folded: {@code axis.<1..6>.name}. */
    private String allowed() {
        Map<String, String> folded = new LinkedHashMap<>();
        for (String key : asked) {
            folded.put(key.replaceAll("\\.\\d+\\.", ".."), key.replaceAll("\\.(\\d+)\\.", ".<1..$1>."));
        }
        return "the keys are " + String.join(", ", folded.values()) + ".";
    }
}
