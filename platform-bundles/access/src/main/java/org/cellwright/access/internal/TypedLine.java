package org.cellwright.access.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellwright.api.text.Words;

/**
 * An account's line as its author means it. Karaf would take pasted spaces and quotes for part of the password, and the
 * words of a comment for roles.
 */
record TypedLine(UserLine user, Optional<String> comment) {
    private static final Pattern EDGES = Pattern.compile("^[\\h\\x{200B}\\x{FEFF}]+|[\\h\\x{200B}\\x{FEFF}]+$");
    private static final Pattern COMMENT = Pattern.compile("(?:^|\\h)#");
    private static final Pattern QUOTED = Pattern.compile("[\"\u201C\u201E](.*)[\"\u201C\u201D]");
    private static final Pattern UNESCAPED_GROUP = Pattern.compile("(\\S+?)\\h*=\\h*(.*)");

    static TypedLine of(UserLine read) {
        if (read.grants().isEmpty()) {
            return new TypedLine(read, Optional.empty());
        }
        String[] grantsAndComment = COMMENT.split(String.join(", ", read.grants()), 2);
        List<String> fields = Stream.of(
                        unquote(read.password() + "," + grantsAndComment[0]).split(",", -1))
                .map(TypedLine::unquote)
                .toList();
        List<String> grants =
                fields.stream().skip(1).filter(grant -> !grant.isEmpty()).toList();
        // Without its backslash, the colon of _g_:name ends the key, and the rest would be an account's password.
        Matcher group = UNESCAPED_GROUP.matcher(fields.get(0));
        return new TypedLine(
                UserLine.GROUP.equals(read.name() + ":") && group.matches()
                        ? new UserLine(UserLine.GROUP + group.group(1), group.group(2), grants)
                        : new UserLine(trim(read.name()), fields.get(0), grants),
                Stream.of(grantsAndComment).skip(1).findFirst().map(text -> "#" + Words.visible(text)));
    }

    private static String unquote(String text) {
        Matcher quoted = QUOTED.matcher(trim(text));
        return quoted.matches() && quoted.group(1).indexOf('"') < 0 ? trim(quoted.group(1)) : trim(text);
    }

    private static String trim(String text) {
        return EDGES.matcher(text).replaceAll("");
    }
}
