package org.cellwright.simulator.shell.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.karaf.shell.api.action.Action;
import org.apache.karaf.shell.api.action.Argument;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.lifecycle.Reference;
import org.apache.karaf.shell.support.CommandException;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.jspecify.annotations.Nullable;

/** What the four commands do alike. The first line of a command's detailed description is its usage. */
public abstract class SimCommand implements Action {
    @Reference
    SimLab lab;

    @Argument(
            name = "arguments",
            description = "See the usage below. Options may also follow them.",
            multiValued = true,
            valueToShowInHelp = "")
    @Completion(SimCompleter.class)
    List<Object> arguments = List.of();

    /** Gives the lines to print. */
    abstract List<String> run(Deque<String> words);

    /** Takes an option that follows an argument; Karaf reads only those in front. False if there is no such option. */
    boolean option(String name, Supplier<String> value) {
        return false;
    }

    @Override
    public final @Nullable Object execute() throws CommandException {
        try {
            perform().forEach(System.out::println);
            return null;
        } catch (CellwrightException e) {
            // The one failure that Karaf prints as it is.
            String text = Words.visible(e.describe());
            throw new CommandException(text, text, e);
        }
    }

    final List<String> perform() {
        Deque<String> typed =
                new ArrayDeque<>(arguments.stream().map(Object::toString).toList());
        Deque<String> words = new ArrayDeque<>();
        while (!typed.isEmpty()) {
            String word = typed.remove();
            String[] parts = word.split("=", 2);
            if (!word.startsWith("--")) {
                words.add(word);
            } else if (!option(parts[0], () -> parts.length > 1 ? parts[1] : next(typed, "value of " + word))) {
                throw invalid(Words.quote(word) + " is not an option");
            }
        }
        return run(words).stream().map(Words::visible).toList();
    }

    final String next(Deque<String> words, String what) {
        if (words.isEmpty()) {
            throw invalid("The " + what + " is missing");
        }
        return words.remove();
    }

    final void end(Deque<String> words) {
        if (!words.isEmpty()) {
            throw invalid(Words.quote(words.element()) + " is one argument too many");
        }
    }

    final Map<String, String> assignments(Deque<String> words) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String word : words) {
            String[] parts = word.split("=", 2);
            if (parts.length < 2 || parts[0].isEmpty()) {
                throw invalid(Words.quote(word) + " is not NAME=value");
            } else if (values.put(parts[0], parts[1]) != null) {
                throw invalid(Words.quote(parts[0]) + " is given twice");
            }
        }
        return values;
    }

    final CellwrightException invalid(String sentence) {
        String usage = getClass()
                .getAnnotation(Command.class)
                .detailedDescription()
                .lines()
                .findFirst()
                .orElse("");
        return new CellwrightException(Reason.INVALID_INPUT, sentence + ". " + usage);
    }
}
