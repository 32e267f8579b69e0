package org.cellwright.access.internal;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One account or group of {@code users.properties} or {@code keys.properties}: {@code name = password,role,_g_:group}.
 *
 * @param password or the key; for a group, the word {@code group}
 */
record UserLine(String name, String password, List<String> grants) {
    static final String GROUP = "_g_:";

    /** Empty for a comment, a blank line, or one that is no property. */
    static Optional<UserLine> parse(String line) {
        Properties one = new Properties();
        try {
            one.load(new StringReader(line));
        } catch (IOException | IllegalArgumentException malformed) {
            return Optional.empty();
        }
        return one.stringPropertyNames().stream().findFirst().map(name -> {
            List<String> fields = List.of(one.getProperty(name).split(",", -1));
            return new UserLine(
                    name,
                    fields.get(0),
                    fields.stream()
                            .skip(1)
                            .map(String::strip)
                            .filter(grant -> !grant.isEmpty())
                            .toList());
        });
    }

    boolean isGroup() {
        return name.startsWith(GROUP);
    }

    /** A line with no role is most likely a slip, and is left for its author to mend. */
    boolean isWholeAccount() {
        return !isGroup() && !grants.isEmpty();
    }

    UserLine withPassword(String stored) {
        return new UserLine(name, stored, grants);
    }

    /** In ASCII, since Karaf reads the file as ISO-8859-1. */
    String format() {
        return escape(name, "\\ :=#!") + " = "
                + escape(Stream.concat(Stream.of(password), grants.stream()).collect(Collectors.joining(",")), "\\");
    }

    private static String escape(String text, String special) {
        StringBuilder escaped = new StringBuilder();
        text.chars().forEach(c -> {
            if (c < ' ' || c > '~') {
                escaped.append(String.format("\\u%04x", c));
            } else {
                escaped.append(special.indexOf(c) < 0 ? "" : "\\").append((char) c);
            }
        });
        return escaped.toString();
    }
}
