package org.cellwright.jobs.internal.codes;

import java.time.YearMonth;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/**
 * One part of an application identifier's value.
 *
 * @param least its shortest length; 0 if it may be left out
 */
record Gs1Field(Kind kind, int least, int most) {
    private static final String SIGNS = "!\"%&'()*+,-./:;<=>?_";

    /** What a field holds. */
    enum Kind {
        DIGITS,
        /** Digits, the last of which is a check digit. */
        CHECKED,
        /** Digits with no leading zero. */
        COUNT,
        ZERO,
        /** YYMMDD. */
        DATE,
        /** YYMMDD, where day 00 means that only the month is given. */
        DATE_OR_MONTH,
        /** HH, HHMM or HHMMSS. */
        TIME,
        /** A piece's number and the number of pieces, two digits each. */
        PIECE,
        /** The 82 characters of GS1. */
        TEXT,
        /** The 39 characters of a component's identifier. */
        CAPITALS
    }

    static Gs1Field exactly(int length, Kind kind) {
        return new Gs1Field(kind, length, length);
    }

    static Gs1Field upTo(int length, Kind kind) {
        return new Gs1Field(kind, 1, length);
    }

    Gs1Field optional() {
        return new Gs1Field(kind, 0, most);
    }

    /** Checks all but the length. */
    void check(String text) {
        text.codePoints().filter(c -> !allows(c)).findFirst().ifPresent(c -> {
            throw Problems.invalid(Words.quote(text) + " has " + Words.quote(Character.toString(c)) + "; " + allowed());
        });
        switch (kind) {
            case CHECKED -> CheckDigit.verify(text);
            case COUNT -> require(text.length() == 1 || text.charAt(0) != '0', text, "must not begin with 0");
            case ZERO -> require(text.equals("0"), text, "stands where the value must begin with 0");
            case DATE, DATE_OR_MONTH -> require(isDate(text), text, "is not a date in the form YYMMDD");
            case TIME -> require(text.matches("([01]\\d|2[0-3])([0-5]\\d){0,2}"), text, "is not a time of day");
            case PIECE ->
                require(
                        pair(text, 0) >= 1 && pair(text, 0) <= pair(text, 2),
                        text,
                        "is not a piece and its total, such as 0102");
            default -> {}
        }
    }

    private boolean allows(int c) {
        boolean digit = c >= '0' && c <= '9';
        boolean capital = c >= 'A' && c <= 'Z';
        return switch (kind) {
            case TEXT -> digit || capital || (c >= 'a' && c <= 'z') || SIGNS.indexOf(c) >= 0;
            case CAPITALS -> digit || capital || "#-/".indexOf(c) >= 0;
            default -> digit;
        };
    }

    private String allowed() {
        return switch (kind) {
            case TEXT -> "GS1 allows A-Z, a-z, 0-9 and " + SIGNS;
            case CAPITALS -> "GS1 allows A-Z, 0-9 and #-/ here";
            default -> "GS1 allows only digits here";
        };
    }

    private boolean isDate(String text) {
        int month = pair(text, 2);
        int day = pair(text, 4);
        return month >= 1
                && month <= 12
                && (YearMonth.of(2000 + pair(text, 0), month).isValidDay(day)
                        || (day == 0 && kind == Kind.DATE_OR_MONTH));
    }

    private static int pair(String digits, int at) {
        return Integer.parseInt(digits, at, at + 2, 10);
    }

    private static void require(boolean holds, String text, String otherwise) {
        if (!holds) {
            throw Problems.invalid(Words.quote(text) + " " + otherwise);
        }
    }
}
