package org.cellwright.simulator;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Durations;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Named values: an address's options or a fault's arguments. Letter case in names does not matter. The names that have
 * been asked for are the known ones. Every failure is a {@link CellwrightException} that names the option.
 */
@ProviderType
public final class Options {
    private final Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> known = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    public Options(Map<String, String> values) {
        this.values.putAll(values);
    }

    /** Reads a value, if given, with a parser that throws {@link CellwrightException}. */
    public <T> Optional<T> read(String name, Function<String, T> parser) {
        known.add(name);
        try {
            return Optional.ofNullable(values.get(name)).map(parser);
        } catch (CellwrightException e) {
            throw e.at(name);
        }
    }

    /** Reads a value that must be given. */
    public <T> T require(String name, Function<String, T> parser) {
        return read(name, parser).orElseThrow(() -> invalid(name + ": a value is required"));
    }

    public int whole(String name, int min, int max, int otherwise) {
        return read(name, between(min, max)).orElse(otherwise);
    }

    public boolean flag(String name, boolean otherwise) {
        return read(name, Flags::parse).orElse(otherwise);
    }

    public Duration time(String name, Duration otherwise) {
        return read(name, Durations::parse).orElse(otherwise);
    }

    /** Refuses a name that nobody has asked for. */
    public void refuseUnknown() {
        for (String name : values.keySet()) {
            if (!known.contains(name)) {
                throw invalid(Words.quote(name) + " is not an option; " + Words.suggest(name, known));
            }
        }
    }

    /** A parser of whole numbers in a range. */
    public static Function<String, Integer> between(int min, int max) {
        return text -> {
            String allowed = "; allowed are " + min + " to " + max;
            long value;
            try {
                value = Numbers.parseWhole(text);
            } catch (CellwrightException e) {
                throw invalid(e.getMessage() + allowed);
            }
            if (value < min || value > max) {
                throw invalid(value + " is out of range" + allowed);
            }
            return (int) value;
        };
    }

    /** A parser of an enum's constants, written like {@code mid-mark}. */
    public static <E extends Enum<E>> Function<String, E> oneOf(Class<E> type) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E choice : type.getEnumConstants()) {
            choices.put(choice.name().toLowerCase(Locale.ROOT).replace('_', '-'), choice);
        }
        return text -> Optional.ofNullable(choices.get(text.strip().toLowerCase(Locale.ROOT)))
                .orElseThrow(() -> invalid(
                        Words.quote(text) + " is not allowed; choose from " + String.join(", ", choices.keySet())));
    }

    private static CellwrightException invalid(String sentence) {
        return new CellwrightException(Reason.INVALID_INPUT, sentence);
    }
}
