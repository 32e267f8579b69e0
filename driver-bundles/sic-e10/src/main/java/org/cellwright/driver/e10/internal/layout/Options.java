package org.cellwright.driver.e10.internal.layout;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Settings;

/** The options of a layout or an item, read as settings are. A wrong or unknown one is refused by name. */
final class Options implements Settings {
    private final Map<String, String> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private Options(Map<String, String> options) {
        options.forEach((key, value) -> {
            if (given.put(key, value) != null) {
                refuse(key, "is given twice");
            }
        });
    }

    /** Runs a reader over the options, and refuses those that it did not ask for. */
    static <T> T read(Map<String, String> given, Function<Settings, T> reader) {
        Options options = new Options(given);
        T result = reader.apply(options);
        for (String key : options.given.keySet()) {
            if (!options.known.contains(key)) {
                options.refuse(key, "is not an option here; " + Words.suggest(key, options.known));
            }
        }
        return result;
    }

    @Override
    public <T> Optional<T> get(String key, Function<String, T> parser) {
        known.add(key);
        try {
            return Optional.ofNullable(given.get(key)).map(parser);
        } catch (CellwrightException wrong) {
            throw wrong.at(key);
        }
    }

    @Override
    public void refuse(String key, String why) {
        throw new CellwrightException(Reason.INVALID_INPUT, Words.quote(key) + " " + why);
    }
}
