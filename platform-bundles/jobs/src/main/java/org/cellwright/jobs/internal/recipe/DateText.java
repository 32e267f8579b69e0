package org.cellwright.jobs.internal.recipe;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/** Reads a date's form as people write it. Java's own letters would make a week's year of YYYY, and 354 of DD. */
final class DateText {
    private static final Pattern PIECE = Pattern.compile("(\\p{L})\\1*|\\P{L}");
    private static final Map<String, String> FIELDS =
            Map.of("MM", "MM", "DD", "dd", "DDD", "DDD", "HH", "HH", "SS", "ss");

    private DateText() {}

    static Function<LocalDateTime, String> parse(String form) {
        String upper = form.toUpperCase(Locale.ROOT);
        List<Function<LocalDateTime, String>> pieces = PIECE.matcher(form)
                .results()
                .map(piece -> piece(piece.group(), upper.contains("WW"), upper.contains("HH")))
                .toList();
        if (form.chars().noneMatch(Character::isLetter)) {
            throw Problems.invalid(Words.quote(form) + " has no part of a date; write one like YYYY-MM-DD");
        }
        return now -> pieces.stream().map(piece -> piece.apply(now)).collect(Collectors.joining());
    }

    private static Function<LocalDateTime, String> piece(String written, boolean weeks, boolean hours) {
        String field = written.toUpperCase(Locale.ROOT);
        if (!Character.isLetter(written.codePointAt(0))) {
            return now -> written;
        } else if (written.equals("mm")) {
            if (!hours) {
                throw Problems.invalid("mm is the minute and needs hh; write MM for the month");
            }
            return DateTimeFormatter.ofPattern("mm", Locale.ROOT)::format;
        } else if (field.equals("WW")) {
            return now -> DateTimeFormatter.ISO_WEEK_DATE.format(now).substring(6, 8);
        } else if (field.matches("Y|YY|YYYY")) {
            // Beside a week stands that week's year: 1 January 2027 is in week 53 of 2026.
            DateTimeFormatter whole = weeks ? DateTimeFormatter.ISO_WEEK_DATE : DateTimeFormatter.ISO_LOCAL_DATE;
            return now -> whole.format(now).substring(4 - field.length(), 4);
        }
        String pattern = FIELDS.get(field);
        if (pattern == null) {
            throw Problems.invalid(
                    Words.quote(written) + " is no part of a date; use YYYY, YY, Y, MM, DD, DDD, WW, hh, mm"
                            + " and ss, and put other letters where the variable is used");
        }
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT)::format;
    }
}
