package org.cellwright.journal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.osgi.annotation.versioning.ProviderType;

/** What became of a part. */
@ProviderType
public enum Outcome {
    /** This server has it in hand now. */
    MARKING,
    /** Every mark reached its last dot. */
    MARKED,
    /** It is certainly untouched. */
    FAILED,
    /** It may carry a mark, whole or partial. */
    UNKNOWN,
    /** A person has decided to scrap it. */
    SCRAPPED;

    /**
     * Reads a {@link #word()} in any letter case.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT}
     */
    public static Outcome parse(String word) {
        for (Outcome outcome : values()) {
            if (outcome.word().equalsIgnoreCase(word.strip())) {
                return outcome;
            }
        }
        List<String> words = Stream.of(values()).map(Outcome::word).toList();
        throw new CellwrightException(
                Reason.INVALID_INPUT, Words.quote(word) + " is not an outcome; " + Words.suggest(word, words));
    }

    /**
     * Reads a person's decision: {@code marked}, {@code scrapped}, or {@code unmarked}, which is {@link #FAILED}.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT}
     */
    public static Outcome parseDecision(String word) {
        return switch (word.strip().toLowerCase(Locale.ROOT)) {
            case "marked" -> MARKED;
            case "scrapped" -> SCRAPPED;
            case "unmarked" -> FAILED;
            default ->
                throw new CellwrightException(
                        Reason.INVALID_INPUT,
                        Words.quote(word) + " is not a decision; write marked, scrapped or unmarked");
        };
    }

    /** The form that users see, such as {@code marked}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
