package org.cellwright.driver;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Durations;
import org.cellwright.api.text.Flags;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One device's configuration. Keys ignore letter case. A wrong value reads as absent and makes the device {@code
 * MISCONFIGURED}, so that all mistakes in a file are reported together.
 */
@ProviderType
public interface Settings {
    /**
     * Reads a key.
     *
     * @param parser throws a {@link CellwrightException} that shows the value and what is allowed
     */
    <T> Optional<T> get(String key, Function<String, T> parser);

    /** Reports a mistake that no single value shows. */
    void refuse(String key, String why);

    default Optional<Boolean> flag(String key) {
        return get(key, Flags::parse);
    }

    default Optional<Long> whole(String key, long min, long max) {
        return get(key, new ValueType.Whole(min, max)::convert);
    }

    default Optional<Double> decimal(String key, Range range) {
        return get(key, new ValueType.Decimal(range)::convert);
    }

    default Optional<String> choice(String key, List<String> options) {
        return get(key, new ValueType.Choice(options)::convert);
    }

    /** One of an enum's constants, each written as its name in lower case. */
    default <E extends Enum<E>> Optional<E> choice(String key, Class<E> options) {
        List<String> words = Stream.of(options.getEnumConstants())
                .map(option -> option.name().toLowerCase(Locale.ROOT))
                .toList();
        return choice(key, words).map(word -> options.getEnumConstants()[words.indexOf(word)]);
    }

    default Optional<Duration> duration(String key, Duration min, Duration max) {
        return get(key, text -> {
            Duration span = Durations.parse(text);
            if (span.compareTo(min) < 0 || span.compareTo(max) > 0) {
                throw new CellwrightException(
                        Reason.OUT_OF_RANGE,
                        Durations.format(span) + " is outside " + Durations.format(min) + " to "
                                + Durations.format(max));
            }
            return span;
        });
    }
}
