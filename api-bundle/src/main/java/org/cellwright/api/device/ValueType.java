package org.cellwright.api.device;

import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.osgi.annotation.versioning.ProviderType;

/** The values that a parameter, an argument or a setting takes. */
@ProviderType
public sealed interface ValueType {
    /**
     * Checks a value, given in its own Java type or as a user would type it.
     *
     * @return the value in this type's Java type
     * @throws CellwrightException {@link Reason#INVALID_INPUT} or {@link Reason#OUT_OF_RANGE}, with what is allowed
     */
    Object convert(Object value);

    /** On or off, as a {@code Boolean}. */
    @ProviderType
    record Flag() implements ValueType {
        @Override
        public Boolean convert(Object value) {
            return Flags.parse(value.toString());
        }
    }

    /** A whole number, as a {@code Long}. */
    @ProviderType
    record Whole(long min, long max) implements ValueType {
        @Override
        public Long convert(Object value) {
            long number = value instanceof Double typed && typed == Math.rint(typed)
                    ? typed.longValue()
                    : Numbers.parseWhole(value.toString());
            if (number < min || number > max) {
                throw new CellwrightException(Reason.OUT_OF_RANGE, number + " is outside " + min + " to " + max);
            }
            return number;
        }
    }

    /** A number, as a {@code Double}. */
    @ProviderType
    record Decimal(Range range) implements ValueType {
        @Override
        public Double convert(Object value) {
            double number = value instanceof Number typed ? typed.doubleValue() : Numbers.parse(value.toString());
            if (!range.contains(number)) {
                throw new CellwrightException(Reason.OUT_OF_RANGE, Numbers.format(number) + " is outside " + range);
            }
            return number;
        }
    }

    /** A {@code String}. The driver may refuse characters that its controller cannot take. */
    @ProviderType
    record Text(int maxLength) implements ValueType {
        @Override
        public String convert(Object value) {
            String text = value.toString();
            if (text.length() > maxLength) {
                throw new CellwrightException(
                        Reason.OUT_OF_RANGE, Words.quote(text) + " is longer than " + maxLength + " characters");
            }
            return text;
        }
    }

    /** One of a few words, in any letter case, as the {@code String} that is listed here. */
    @ProviderType
    record Choice(List<String> options) implements ValueType {
        public Choice {
            options = List.copyOf(options);
        }

        @Override
        public String convert(Object value) {
            String word = value.toString().strip();
            return options.stream()
                    .filter(word::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new CellwrightException(
                            Reason.INVALID_INPUT, Words.quote(word) + " is not one of " + String.join(", ", options)));
        }
    }
}
