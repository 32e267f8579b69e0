package org.cellwright.jobs.internal.recipe;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/** A piece of YAML with its place in the file. Scalars are kept as written, and keys ignore letter case. */
sealed interface Node {
    String place();

    /** It is absent if nothing was written, not even quotes. */
    record Scalar(String place, String value, boolean absent) implements Node {}

    /** It has a decimal comma if it reads like {@code [10,5, 20]}, which YAML takes for three items. */
    record Sequence(String place, List<Node> nodes, boolean decimalComma) implements Node {}

    record Mapping(String place, List<Entry> entries) implements Node {
        Optional<Node> find(String key) {
            return entries.stream()
                    .filter(entry -> entry.is(key))
                    .map(Entry::value)
                    .findFirst();
        }

        Node require(String key) {
            return find(key).orElseThrow(() -> {
                List<String> keys = entries.stream().map(Entry::key).toList();
                String slip = Words.closest(key, keys)
                        .map(written -> "; is " + Words.quote(written) + " meant to be it?")
                        .orElse("");
                return wrong(key + " is missing" + slip);
            });
        }

        Mapping only(String... keys) {
            for (Entry entry : entries) {
                if (Stream.of(keys).noneMatch(entry::is)) {
                    throw entry.unknown("key", List.of(keys));
                }
            }
            return this;
        }
    }

    record Entry(String place, String key, Node value) {
        boolean is(String name) {
            return key.equalsIgnoreCase(name);
        }

        CellwrightException unknown(String kind, List<String> known) {
            return Problems.invalid("unknown " + kind + " " + Words.quote(key) + "; " + Words.suggest(key, known))
                    .at(place);
        }
    }

    default boolean isAbsent() {
        return this instanceof Scalar scalar && scalar.absent();
    }

    default String text() {
        if (isAbsent()) {
            throw wrong("a value is missing; put one that has a comma or a # in quotes");
        }
        if (this instanceof Scalar scalar) {
            return scalar.value();
        }
        throw wrong("a single value is expected here; put text that begins with [ or { in quotes");
    }

    default <T> T as(Function<String, T> parser) {
        String text = text();
        return Problems.at(place(), () -> parser.apply(text));
    }

    /** The items of a list; a single value counts as a list of one. */
    default List<Node> items() {
        if (this instanceof Mapping) {
            throw wrong("a list is expected here; begin each item with \"- \"");
        }
        if (this instanceof Sequence sequence) {
            return sequence.nodes();
        }
        return isAbsent() ? List.of() : List.of(this);
    }

    /** The example shows what is expected, for the message. */
    default Mapping mapping(String example) {
        if (this instanceof Mapping mapping) {
            return mapping;
        }
        if (isAbsent()) {
            return new Mapping(place(), List.of());
        }
        throw wrong("keys and values are expected here, like " + example);
    }

    default CellwrightException wrong(String sentence) {
        return Problems.invalid(sentence).at(place());
    }
}
