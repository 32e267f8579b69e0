package org.cellwright.jobs.internal.codes;

import static org.cellwright.jobs.internal.codes.Gs1Field.Kind.CAPITALS;
import static org.cellwright.jobs.internal.codes.Gs1Field.Kind.CHECKED;
import static org.cellwright.jobs.internal.codes.Gs1Field.Kind.COUNT;
import static org.cellwright.jobs.internal.codes.Gs1Field.Kind.DATE;
import static org.cellwright.jobs.internal.codes.Gs1Field.Kind.DATE_OR_MONTH;
import static org.cellwright.jobs.internal.codes.Gs1Field.Kind.DIGITS;
import static org.cellwright.jobs.internal.codes.Gs1Field.Kind.PIECE;
import static org.cellwright.jobs.internal.codes.Gs1Field.Kind.TEXT;
import static org.cellwright.jobs.internal.codes.Gs1Field.Kind.TIME;
import static org.cellwright.jobs.internal.codes.Gs1Field.Kind.ZERO;
import static org.cellwright.jobs.internal.codes.Gs1Field.exactly;
import static org.cellwright.jobs.internal.codes.Gs1Field.upTo;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/**
 * The form of the values of one or more GS1 application identifiers, as GS1's Barcode Syntax Dictionary gives it. Those
 * for payments, coupons and addresses are left out: they are not marked on parts.
 */
record ApplicationIdentifier(Pattern codes, String title, List<Gs1Field> fields) {
    /** Only these beginnings imply a length. Every other value needs a separator, even one of fixed length. */
    private static final Pattern PREDEFINED_LENGTH = Pattern.compile("0[0-4]|1[1-9]|20|3[1-6]|41");

    private static final List<ApplicationIdentifier> ALL = List.of(
            entry("00", "SSCC", exactly(18, CHECKED)),
            entry("0[12]", "GTIN", exactly(14, CHECKED)),
            entry("10", "batch or lot", upTo(20, TEXT)),
            entry("1[123567]", "date", exactly(6, DATE_OR_MONTH)),
            entry("20", "variant", exactly(2, DIGITS)),
            entry("21", "serial number", upTo(20, TEXT)),
            entry("22", "consumer variant", upTo(20, TEXT)),
            entry("235", "third-party serial number", upTo(28, TEXT)),
            entry("24[01]", "part number", upTo(30, TEXT)),
            entry("242", "made-to-order variant", upTo(6, DIGITS)),
            entry("243", "packaging component", upTo(20, TEXT)),
            entry("250", "secondary serial number", upTo(30, TEXT)),
            entry("251", "source", upTo(30, TEXT)),
            entry("253", "GDTI", exactly(13, CHECKED), upTo(17, TEXT).optional()),
            entry("254", "GLN extension", upTo(20, TEXT)),
            entry("3[07]", "count", upTo(8, DIGITS)),
            entry("3(1[0-6]|[246]\\d|[35][0-7])[0-5]", "measure", exactly(6, DIGITS)),
            entry("400", "order number", upTo(30, TEXT)),
            entry("401", "GINC", upTo(30, TEXT)),
            entry("402", "GSIN", exactly(17, CHECKED)),
            entry("403", "route", upTo(30, TEXT)),
            entry("41[0-7]", "GLN", exactly(13, CHECKED)),
            entry("42[246]", "country", exactly(3, DIGITS)),
            entry("427", "region", upTo(3, TEXT)),
            entry("7001", "NATO stock number", exactly(13, DIGITS)),
            entry("7003", "expiry time", exactly(6, DATE), exactly(4, TIME)),
            entry("702[012]", "refurbishment lot or status", upTo(20, TEXT)),
            entry("7023|8004", "GIAI", upTo(30, TEXT)),
            entry("71[0-5]", "healthcare number", upTo(20, TEXT)),
            entry("723\\d", "certificate", new Gs1Field(TEXT, 3, 30)),
            entry("7240", "protocol", upTo(20, TEXT)),
            entry("8002", "mobile telephone identifier", upTo(20, TEXT)),
            entry(
                    "8003",
                    "GRAI",
                    exactly(1, ZERO),
                    exactly(13, CHECKED),
                    upTo(16, TEXT).optional()),
            entry("80[02]6", "ITIP", exactly(14, CHECKED), exactly(4, PIECE)),
            entry("8008", "production time", exactly(6, DATE), new Gs1Field(TIME, 2, 6)),
            entry("8010", "CPID", upTo(30, CAPITALS)),
            entry("8011", "CPID serial number", upTo(12, COUNT)),
            entry("8012", "software version", upTo(20, TEXT)),
            entry("801[78]", "GSRN", exactly(18, CHECKED)),
            entry("8200", "product URL", upTo(70, TEXT)),
            entry("90", "agreed data", upTo(30, TEXT)),
            entry("9[1-9]", "internal data", upTo(90, TEXT)));

    private static ApplicationIdentifier entry(String codes, String title, Gs1Field... fields) {
        return new ApplicationIdentifier(Pattern.compile(codes), title, List.of(fields));
    }

    static Optional<ApplicationIdentifier> find(String code) {
        return ALL.stream().filter(known -> known.codes.matcher(code).matches()).findFirst();
    }

    static ApplicationIdentifier of(String code) {
        return find(code)
                .orElseThrow(() -> Problems.invalid(Words.quote(code)
                        + " is not a supported GS1 application identifier; write one like 01, 10, 17 or 21"));
    }

    static boolean needsSeparator(String code) {
        return !PREDEFINED_LENGTH.matcher(code).lookingAt();
    }

    private int longest() {
        return fields.stream().mapToInt(Gs1Field::most).sum();
    }

    void check(String code, String value) {
        try {
            checkLength(value);
            int at = 0;
            for (Gs1Field field : fields) {
                int end = Math.min(value.length(), at + field.most());
                field.check(value.substring(at, end));
                at = end;
            }
        } catch (CellwrightException e) {
            throw e.at("(" + code + ") " + title);
        }
    }

    private void checkLength(String value) {
        int least = fields.stream().mapToInt(Gs1Field::least).sum();
        if (value.length() < least || value.length() > longest()) {
            throw Problems.invalid(Words.quote(value) + " has " + value.length() + " characters; it needs "
                    + (least == longest() ? "" : least + " to ") + longest());
        }
    }
}
