package org.cellwright.shell.internal;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** Finds what Karaf's command language would drop from a command without a word, such as the $2 of {@code SN=A$2}. */
final class Quoting {
    private static final Pattern VARIABLE =
            Pattern.compile("\\$(?:([\\w.]+)|\\{([\\w.]+)})", Pattern.UNICODE_CHARACTER_CLASS);
    private static final Pattern BRACE_LIST = Pattern.compile("(?<!\\$)\\{[^}]*(?:,|\\.\\.)[^}]*}");

    /** Inside a word; a stream's number, as in {@code 2>}, is not one. */
    private static final Pattern OPERATOR = Pattern.compile("(?<=[^\\s<>&])(?<!\\s\\d)[<>]|(?<=\\S)&$");
    /** Evaluated, so that (007) becomes 7. */
    private static final Pattern BRACKETED_NUMBER = Pattern.compile("(?<=\\s)\\([-+.\\d]");

    private Quoting() {}

    static void check(String command, Predicate<String> isSet) {
        char quote = 0;
        int next = 0;
        while (next < command.length()) {
            int at = next++;
            char c = command.charAt(at);
            if (quote == '\'' && c != quote) {
                continue;
            }
            if (quote != 0 && c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '\'' || c == '"')) {
                quote = c;
            } else if (quote == 0 && c == '|') {
                return;
            } else if (c == '\\' && next < command.length()) {
                char escaped = command.charAt(next++);
                if (quote == 0 && (Character.isLetterOrDigit(escaped) || escaped == '.' || escaped == '_')) {
                    throw refusal("The shell drops the backslash of \\" + escaped);
                }
            } else if (c == '$') {
                Matcher variable = VARIABLE.matcher(command).region(at, command.length());
                if (variable.lookingAt() && !isSet.test(variable.group().replaceAll("[${}]", ""))) {
                    throw refusal("The shell drops " + variable.group() + ", a variable that is not set");
                }
            } else if (isAt(BRACE_LIST, command, at)) {
                throw refusal("The shell takes {...} for a list");
            } else if (quote == 0 && isAt(OPERATOR, command, at)) {
                throw refusal("The shell cuts a word at " + c + " (put a space before it if that is meant)");
            } else if (quote == 0 && isAt(BRACKETED_NUMBER, command, at)) {
                throw refusal("The shell evaluates what stands in (...)");
            }
        }
    }

    private static boolean isAt(Pattern pattern, String command, int at) {
        return pattern.matcher(command)
                .useTransparentBounds(true)
                .region(at, command.length())
                .lookingAt();
    }

    static CellwrightException refusal(String cause) {
        return new CellwrightException(Reason.INVALID_INPUT, cause + "; put the text in 'single quotes'");
    }
}
