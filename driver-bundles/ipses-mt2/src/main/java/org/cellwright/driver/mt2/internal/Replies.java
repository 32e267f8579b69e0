package org.cellwright.driver.mt2.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.Range;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Incoming;

/** Reads replies. Each parser gives nothing for a line that cannot be that reply. */
final class Replies {

    private static final String LINE_ENDS = "\r\n";
    private static final int MOST_EMPTY_LINES = 8;

    /** The manual writes its own numbers with dots between the thousands. */
    private static final String NUMBER = "[+-]?(?:\\d{1,9}|\\d{1,3}(?:\\.\\d{3}){1,2})";

    private static final Pattern SETTING = Pattern.compile("(?i:[SC][XY12] *[,=:] *)?(" + NUMBER + ")");
    private static final Pattern POSITIONS = Pattern.compile("\\(? *(#+|" + NUMBER + ") *, *(#+|" + NUMBER + ") *\\)?");

    private Replies() {}

    /** The next line that is not empty. It may end in CR, LF or both. */
    static String line(Incoming in) {
        for (int count = 0; count < MOST_EMPTY_LINES; count++) {
            String line = in.untilAny(LINE_ENDS).strip();
            if (!line.isEmpty()) {
                return line;
            }
        }
        throw in.garbled("its lines are empty");
    }

    static boolean endsLine(int character) {
        return LINE_ENDS.indexOf(character) >= 0;
    }

    static Optional<Long> setting(String line, Range allowed) {
        return Optional.of(SETTING.matcher(line))
                .filter(Matcher::matches)
                .map(form -> number(form.group(1)))
                .filter(value -> allowed.contains((double) value));
    }

    /** {@code 100,-20}, with {@code #} for a position that is unknown, or for both. */
    static Optional<List<OptionalLong>> positions(String line) {
        return Optional.of(POSITIONS.matcher(line.matches("#+") ? "#,#" : line))
                .filter(Matcher::matches)
                .map(form -> List.of(position(form.group(1)), position(form.group(2))));
    }

    /** The manual gives no form, so any printable text will do. */
    static Optional<String> version(String line) {
        return Optional.of(line).filter(text -> text.matches(".*\\p{Alnum}.*")).map(Words::visible);
    }

    private static OptionalLong position(String text) {
        return text.startsWith("#") ? OptionalLong.empty() : OptionalLong.of(number(text));
    }

    private static long number(String text) {
        return Long.parseLong(text.replace(".", ""));
    }
}
