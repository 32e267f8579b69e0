package org.cellwright.journal;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The variables that a part gets when it is opened.
 *
 * @param counters each gives one value
 * @param day decides the period of those that restart
 * @param variables makes the variables from the values, which it gets by {@link CounterRule#name()}. It runs inside the
 *     journal's transaction and must not wait. If it throws, the values stay unused and the part unopened.
 */
@ProviderType
public record Numbering(
        List<CounterRule> counters, LocalDate day, Function<Map<String, Long>, Map<String, String>> variables) {

    public Numbering {
        counters = List.copyOf(counters);
    }
}
