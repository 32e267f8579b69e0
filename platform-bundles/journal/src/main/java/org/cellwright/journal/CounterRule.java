package org.cellwright.journal;

import java.time.LocalDate;
import java.util.Locale;
import org.osgi.annotation.versioning.ProviderType;

/**
 * How a recipe counts. A counter keeps the alphabet and the restart of its first use, because with others a new value
 * could read like an old one. Its start and step may change: values only rise.
 *
 * @param start the least value to give
 * @param alphabet the digits in which values are written, zero first
 */
@ProviderType
public record CounterRule(String name, long start, long step, String alphabet, Restart restart) {
    public static final String DECIMAL = "0123456789";

    /** No value is greater, so that sums of values and steps cannot overflow. */
    public static final long GREATEST = 999_999_999_999_999_999L;

    /** When a counter begins again. */
    @ProviderType
    public enum Restart {
        NEVER,
        DAILY,
        YEARLY;

        /** The name of the period that a day is in. Each period keeps its own count, so the clock may step back. */
        public String period(LocalDate day) {
            return switch (this) {
                case NEVER -> "";
                case DAILY -> day.toString();
                case YEARLY -> Integer.toString(day.getYear());
            };
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public CounterRule {
        if (start < 0 || start > GREATEST || step < 1 || step > GREATEST) {
            throw new IllegalArgumentException("A counter cannot start at " + start + " and step by " + step);
        }
    }

    /** A value in the digits of an alphabet, without padding. */
    public static String write(long value, String alphabet) {
        StringBuilder text = new StringBuilder();
        long rest = value;
        do {
            text.append(alphabet.charAt((int) (rest % alphabet.length())));
            rest /= alphabet.length();
        } while (rest > 0);
        return text.reverse().toString();
    }
}
