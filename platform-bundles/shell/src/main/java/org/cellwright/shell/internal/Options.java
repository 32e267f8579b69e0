package org.cellwright.shell.internal;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.karaf.shell.api.action.Option;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Words;

/** Sets the options that follow an argument, as in {@code job:run plate --count 3}; Karaf reads only those in front. */
final class Options {
    private Options() {}

    /** Returns the words that are not options. After {@code --} none is. */
    static List<String> extract(Object command, List<String> words) {
        Map<String, Field> options = of(command.getClass());
        List<String> rest = new ArrayList<>();
        Iterator<String> next = words.iterator();
        while (next.hasNext()) {
            String word = next.next();
            if (word.equals("--")) {
                next.forEachRemaining(rest::add);
            } else if (word.startsWith("--")) {
                set(command, options, word.split("=", 2), next);
            } else {
                rest.add(word);
            }
        }
        return rest;
    }

    /** Fields are flags ({@code boolean}) or take one value ({@code String}). */
    static Map<String, Field> of(Class<?> command) {
        Map<String, Field> options = new TreeMap<>();
        for (Class<?> type = command; type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                Option option = field.getAnnotation(Option.class);
                if (option != null) {
                    options.put(option.name(), field);
                }
            }
        }
        return options;
    }

    /** The options that are set, with empty text for a flag. */
    static Map<String, String> given(Object command) {
        Map<String, String> given = new TreeMap<>();
        of(command.getClass()).forEach((name, field) -> {
            try {
                field.setAccessible(true);
                Object value = field.get(command);
                if (value != null && !value.equals(false)) {
                    given.put(name, value.equals(true) ? "" : value.toString());
                }
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        });
        return given;
    }

    private static void set(Object command, Map<String, Field> options, String[] option, Iterator<String> next) {
        String name = option[0];
        Field field = options.get(name);
        if (field == null) {
            throw invalid(Words.quote(name) + " is not an option; " + Words.suggest(name, options.keySet()));
        }
        try {
            field.setAccessible(true);
            if (field.getType() == boolean.class) {
                field.set(command, option.length == 1 || Flags.parse(option[1]));
            } else if (field.get(command) != null) {
                throw invalid(name + " is given twice");
            } else if (option.length == 1 && !next.hasNext()) {
                throw invalid(name + " needs a value");
            } else {
                String value = option.length == 1 ? next.next() : option[1];
                if (option.length == 1 && value.startsWith("--")) {
                    throw invalid(name + " needs a value");
                }
                field.set(command, value);
            }
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static CellwrightException invalid(String sentence) {
        return new CellwrightException(Reason.INVALID_INPUT, sentence);
    }
}
