package org.cellwright.jobs.internal.recipe;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.journal.CounterRule;

/**
 * Where a variable's count comes from, and how it is written.
 *
 * @param digits empty if a value is as wide as it needs to be
 * @param end the last value that may be used
 */
public record Counter(CounterRule rule, OptionalInt digits, long end) {
    private static final int MOST_DIGITS = 18;
    private static final long GREATEST_STEP = 1_000_000;

    static Counter read(Node.Mapping keys) {
        CounterRule rule = new CounterRule(
                keys.require("counter").as(Words::checkName).toLowerCase(Locale.ROOT),
                whole(keys, "start", 0, CounterRule.GREATEST).orElse(1L),
                whole(keys, "step", 1, GREATEST_STEP).orElse(1L),
                keys.find("alphabet").map(node -> node.as(Counter::alphabet)).orElse(CounterRule.DECIMAL),
                keys.find("restart").map(node -> node.as(Counter::restart)).orElse(CounterRule.Restart.NEVER));
        return new Counter(
                rule,
                whole(keys, "digits", 1, MOST_DIGITS).stream()
                        .mapToInt(Long::intValue)
                        .findFirst(),
                whole(keys, "end", rule.start(), CounterRule.GREATEST).orElse(CounterRule.GREATEST));
    }

    public String name() {
        return rule.name();
    }

    String format(String variable, long value) {
        String alphabet = rule.alphabet();
        String text = CounterRule.write(value, alphabet);
        int width = digits.orElse(text.length());
        if (value > end) {
            throw runsOut(variable + " has end: " + end);
        } else if (text.length() > width) {
            throw runsOut(variable + " has digits: " + width + " and ends at "
                    + alphabet.substring(alphabet.length() - 1).repeat(width));
        }
        return alphabet.substring(0, 1).repeat(width - text.length()) + text;
    }

    private CellwrightException runsOut(String why) {
        return new CellwrightException(Reason.OUT_OF_RANGE, "the counter " + name() + " runs out: " + why);
    }

    private static Optional<Long> whole(Node.Mapping keys, String key, long least, long most) {
        return keys.find(key)
                .map(node -> node.as(text -> {
                    long value = Numbers.parseWhole(text);
                    if (value < least || value > most) {
                        throw Problems.invalid(key + " is " + value + "; " + least + " to " + most + " are allowed");
                    }
                    return value;
                }));
    }

    private static String alphabet(String text) {
        if (!text.matches("[0-9A-Za-z]{2,}") || text.chars().distinct().count() < text.length()) {
            throw Problems.invalid(Words.quote(text) + " is not an alphabet; write out two or more different"
                    + " letters and digits, zero first, like 0123456789ABCDEF");
        }
        return text;
    }

    private static CounterRule.Restart restart(String text) {
        return Stream.of(CounterRule.Restart.values())
                .filter(restart -> restart.word().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(
                        () -> Problems.invalid("restart is " + Words.quote(text) + "; write never, daily or yearly"));
    }
}
