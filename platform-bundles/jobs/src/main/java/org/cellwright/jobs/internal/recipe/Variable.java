package org.cellwright.jobs.internal.recipe;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/** A declared variable. It has a counter or a default, or neither. */
public record Variable(String name, Optional<Pattern> pattern, Optional<String> fallback, Optional<Counter> counter) {
    /** More than the largest DataMatrix holds. */
    private static final int LONGEST = 4000;

    private static final Pattern SPACING = Pattern.compile("[\\h\\v\\p{Cf}_-]");

    /** What a name and a column's heading are compared by: {@code Part no} is the column of {@code PART_NO}. */
    public static String key(String name) {
        return SPACING.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** The value to use for one that was given, which may be empty. */
    public String accept(String given) {
        if (given.isBlank()) {
            return fallback.orElseThrow(() -> Problems.invalid(name + " is empty, and the recipe gives it no default"));
        }
        if (given.length() > LONGEST) {
            throw Problems.invalid(name + " is too long; the limit is " + LONGEST + " characters");
        }
        if (pattern.isPresent() && !matches(pattern.get(), given)) {
            throw Problems.invalid(name + " is " + Words.quote(given) + ", which does not match its pattern "
                    + Words.visible(pattern.get().pattern()));
        }
        return given;
    }

    private boolean matches(Pattern wanted, String given) {
        try {
            return wanted.matcher(new RationedText(given)).matches();
        } catch (RationedText.UsedUp | StackOverflowError e) {
            throw Problems.invalid(name + " is " + Words.quote(given) + ", on which its pattern "
                    + Words.visible(wanted.pattern()) + " takes too many steps; write one without a repeated group");
        }
    }
}
