package org.cellwright.api.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** Numbers as people type and read them. */
@ProviderType
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern COMMA_OR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,18}");
    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,15}");

    private Numbers() {}

    /**
     * Reads a finite number with a decimal point or comma. {@code 5,000} could be 5 or 5000, and is refused.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT}
     */
    public static double parse(String text) {
        String number = plain(text);
        if (COMMA_OR_THOUSANDS.matcher(number).matches()) {
            throw invalid(text, "is ambiguous; write " + number.replace(",", "") + " or " + number.replace(',', '.'));
        }
        double value = DECIMAL.matcher(number).matches() ? Double.parseDouble(number.replace(',', '.')) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw invalid(text, "is not a number; write one like 12.5, with no unit and no thousands separator");
        }
        return value;
    }

    /**
     * Reads a whole number, decimal or {@code 0x} hexadecimal. Leading zeros mean nothing.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT}
     */
    public static long parseWhole(String text) {
        String number = plain(text);
        if (HEX.matcher(number).matches()) {
            return Long.parseLong(number.substring(2), 16);
        }
        if (!WHOLE.matcher(number).matches()) {
            throw invalid(text, "is not a whole number; write digits only");
        }
        return Long.parseLong(number);
    }

    /** Writes a number with a point, no exponent, and none of the noise of binary fractions. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        return BigDecimal.valueOf(value)
                .round(new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Word processors put in no-break spaces and a typographic minus. */
    private static String plain(String text) {
        return text.replace('\u00A0', ' ').replace('\u2212', '-').strip();
    }

    private static CellwrightException invalid(String text, String why) {
        return new CellwrightException(Reason.INVALID_INPUT, Words.quote(text) + " " + why);
    }
}
