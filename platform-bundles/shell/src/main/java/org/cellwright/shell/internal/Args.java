package org.cellwright.shell.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.jspecify.annotations.Nullable;

/** A command's arguments, taken from the front. Each refusal ends in the command's usage. */
public final class Args {
    private final Deque<String> words;
    private final String usage;

    Args(List<String> words, String usage) {
        this.words = new ArrayDeque<>(words);
        this.usage = usage;
    }

    public boolean isEmpty() {
        return words.isEmpty();
    }

    public String next(String what) {
        if (words.isEmpty()) {
            throw invalid("The " + what + " is missing");
        }
        return words.remove();
    }

    /** The one argument that is left. */
    public String last(String what) {
        String word = next(what);
        end();
        return word;
    }

    public void end() {
        if (!words.isEmpty()) {
            throw invalid(Words.quote(words.element()) + " is one argument too many");
        }
    }

    /** The rest, unchecked. */
    public List<String> rest() {
        List<String> rest = List.copyOf(words);
        words.clear();
        return rest;
    }

    /** The rest, as names that differ from each other. */
    public List<String> names() {
        List<String> names = rest();
        checkDistinct(names);
        return names;
    }

    /** The rest, as {@code NAME=value} in the order typed. Values are kept exactly. */
    public Map<String, String> assignments() {
        Map<String, String> values = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        for (String word : rest()) {
            int equals = word.indexOf('=');
            if (equals < 1) {
                throw invalid(
                        Words.quote(word) + " is not NAME=value; leave no space at the =, and quote text that has one");
            }
            names.add(word.substring(0, equals));
            values.put(word.substring(0, equals), word.substring(equals + 1));
        }
        checkDistinct(names);
        return values;
    }

    /** The rest, as one or more {@code NAME=value}, with each value parsed. */
    public <T> Map<String, T> assignments(String what, Function<String, T> parser) {
        if (words.isEmpty()) {
            throw invalid("The " + what + " is missing");
        }
        Map<String, T> values = new LinkedHashMap<>();
        assignments().forEach((name, text) -> values.put(name, parse(name, text, parser)));
        return values;
    }

    /** The rest, as exactly one {@code NAME=value}. */
    public <T> Map.Entry<String, T> assignment(String what, Function<String, T> parser) {
        Map<String, T> values = assignments(what, parser);
        if (values.size() > 1) {
            throw invalid("Name one " + what + " only");
        }
        return values.entrySet().iterator().next();
    }

    /** The value of an option, if it was given. */
    public static <T> Optional<T> option(String name, @Nullable String text, Function<String, T> parser) {
        return Optional.ofNullable(text).map(given -> parse(name, given, parser));
    }

    /** Parses a value, and puts its name in front of a refusal. */
    public static <T> T parse(String name, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (CellwrightException e) {
            throw e.at(name);
        }
    }

    public CellwrightException invalid(String sentence) {
        return new CellwrightException(Reason.INVALID_INPUT, sentence + ". " + usage);
    }

    private void checkDistinct(List<String> names) {
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : names) {
            if (!seen.add(name)) {
                throw invalid(Words.quote(name) + " is given twice");
            }
        }
    }
}
