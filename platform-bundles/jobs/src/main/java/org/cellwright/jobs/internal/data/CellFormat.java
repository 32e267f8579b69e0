package org.cellwright.jobs.internal.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;
import org.jspecify.annotations.Nullable;

/**
 * An Excel number format. It gives exactly what Excel displays, or refuses: where the display depends on the computer's
 * language or the column's width, there is no one right text. The decimal sign is always a point.
 */
final class CellFormat {
    private static final MathContext EXCEL_DIGITS = new MathContext(15, RoundingMode.HALF_UP);
    private static final int GENERAL_WIDTH = 11;
    private static final BigDecimal SMALLEST_GENERAL = new BigDecimal("0.0001");
    private static final Pattern STORED =
            Pattern.compile("[+-]?(\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");

    /** The built-in formats that are the same in every language. */
    private static final Map<Integer, String> BUILT_IN =
            Map.of(0, "General", 1, "0", 2, "0.00", 3, "#,##0", 4, "#,##0.00", 9, "0%", 10, "0.00%", 49, "@");

    private final String name;
    private final List<FormatSection> sections;
    private final boolean from1904;

    private CellFormat(String name, List<FormatSection> sections, boolean from1904) {
        this.name = name;
        this.sections = sections;
        this.from1904 = from1904;
    }

    /** The code is the workbook's own for this number, if it has one. */
    static CellFormat of(int id, @Nullable String ownCode, boolean from1904) {
        String code = ownCode != null ? ownCode : BUILT_IN.get(id);
        if (code == null) {
            boolean date = (id >= 14 && id <= 22) || (id >= 45 && id <= 47);
            return new CellFormat(
                    date ? "the computer's own date or time format" : "Excel's format " + id, List.of(), false);
        }
        return new CellFormat(
                "the format " + Words.quote(code), FormatSection.parse(code.isEmpty() ? "General" : code), from1904);
    }

    static CellwrightException inexact(String why) {
        return Problems.invalid(why + "; format the column as Text and enter the value as it is to be marked,"
                + " or give it a format such as 000000, 0.00 or yyyy-mm-dd");
    }

    String text(String stored) {
        FormatSection last = sections.isEmpty() ? null : sections.get(sections.size() - 1);
        return last != null && (sections.size() == 4 || last.has("@"))
                ? last.text(stored).orElseThrow(this::unknown)
                : stored;
    }

    String number(String stored) {
        if (!STORED.matcher(stored.strip()).matches()) {
            throw inexact(Words.quote(stored) + " is stored as a number, but is none");
        }
        BigDecimal value = new BigDecimal(stored.strip()).round(EXCEL_DIGITS).stripTrailingZeros();
        if (value.precision() - value.scale() > EXCEL_DIGITS.getPrecision()) {
            throw Problems.invalid("its number has more than the 15 digits that Excel keeps;"
                    + " format the column as Text and enter the value again");
        }
        if (sections.isEmpty() || sections.stream().anyMatch(FormatSection::isConditional)) {
            throw unknown();
        }
        List<FormatSection> numeric =
                sections.stream().limit(3).filter(section -> !section.has("@")).toList();
        if (numeric.isEmpty()) {
            return (value.signum() < 0 ? "-" : "") + general(value.abs());
        }
        int chosen = value.signum() < 0 && numeric.size() > 1 ? 1 : value.signum() == 0 && numeric.size() > 2 ? 2 : 0;
        FormatSection section = numeric.get(chosen);
        if (section.isDate()) {
            return section.date(value, from1904).orElseThrow(this::unknown);
        }
        String digits = section.number(value.abs()).orElseThrow(this::unknown);
        // Excel drops the sign of what rounds to zero.
        boolean signed = value.signum() < 0
                && chosen == 0
                && !digits.equals(section.number(BigDecimal.ZERO).orElse(""));
        return signed ? "-" + digits : digits;
    }

    /** The General format, for a value that is not negative. */
    static String general(BigDecimal value) {
        String plain = value.toPlainString();
        if (plain.length() > GENERAL_WIDTH || (value.signum() > 0 && value.compareTo(SMALLEST_GENERAL) < 0)) {
            throw inexact("Excel shows " + Words.quote(plain) + " rounded or in scientific form");
        }
        return plain;
    }

    private CellwrightException unknown() {
        return inexact("what " + name + " displays cannot be told exactly");
    }
}
