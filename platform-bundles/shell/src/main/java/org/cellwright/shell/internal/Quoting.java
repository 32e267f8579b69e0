package org.cellwright.shell.internal;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/** Finds what Karaf's command language would drop from a command without a word, such as the $2 of {@code SN=A$2}. */
final class Quoting {
    private static final Pattern VARIABLE = Pattern.compile("\\$(?:([\\w.]+)|\\{([\\w.]+)})");
    private static final Pattern BRACE_LIST = Pattern.compile("\\{[^}]*(?:,|\\.\\.)[^}]*}");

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
            } else if (c == '{'
                    && BRACE_LIST.matcher(command).region(at, command.length()).lookingAt()
                    && command.charAt(Math.max(0, at - 1)) != '$') {
                throw refusal("The shell takes {...} for a list");
            }
        }
    }

    static CellwrightException refusal(String cause) {
        return new CellwrightException(Reason.INVALID_INPUT, cause + "; put the text in 'single quotes'");
    }
}
