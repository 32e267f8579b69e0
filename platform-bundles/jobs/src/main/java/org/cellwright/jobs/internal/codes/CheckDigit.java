package org.cellwright.jobs.internal.codes;

import java.util.regex.Pattern;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/** The GS1 modulo 10 check digit, as in a GTIN or an SSCC. */
public final class CheckDigit {
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");

    private CheckDigit() {}

    /** The digit that follows these. They weigh 3 and 1 in turn, from the right. */
    public static char of(String digits) {
        if (!DIGITS.matcher(digits).matches()) {
            throw Problems.invalid(Words.quote(digits) + " can have no check digit; it must be digits only");
        }
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            sum += (digits.charAt(digits.length() - 1 - i) - '0') * (i % 2 == 0 ? 3 : 1);
        }
        return Character.forDigit(Math.floorMod(-sum, 10), 10);
    }

    public static String append(String digits) {
        return digits + of(digits);
    }

    /** Refuses a number whose last digit is not the check digit of the others. */
    public static void verify(String number) {
        if (number.length() < 2 || !DIGITS.matcher(number).matches()) {
            throw Problems.invalid(Words.quote(number) + " must be digits that end in a check digit");
        }
        char right = of(number.substring(0, number.length() - 1));
        if (number.charAt(number.length() - 1) != right) {
            throw Problems.invalid(Words.quote(number) + " has a wrong digit: its check digit would be " + right);
        }
    }
}
