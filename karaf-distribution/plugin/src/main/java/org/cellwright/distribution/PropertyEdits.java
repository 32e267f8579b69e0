package org.cellwright.distribution;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sets keys in a properties file and leaves the rest as it is. Karaf's own editor drops comments and adds the date. */
final class PropertyEdits {
    private static final Pattern COMMENT = Pattern.compile("\\s*([#!].*)?", Pattern.DOTALL);
    private static final Pattern CONTINUED = Pattern.compile("(?<!\\\\)(\\\\\\\\)*\\\\$");
    private static final String BYTE_ORDER_MARK = "^\\xEF\\xBB\\xBF";

    /** A key's lines, and the comments and empty lines before them. What follows the last key has an empty key. */
    private record Setting(String comment, String key, String lines) {}

    private PropertyEdits() {}

    /** Puts each setting of {@code edits}, with its comment, in the place of the same key or else at the end. */
    static String apply(String original, String edits) throws IOException {
        List<Setting> settings = parse(original);
        boolean added = false;
        for (Setting edit : parse(edits.replaceFirst(BYTE_ORDER_MARK, ""))) {
            if (edit.key().isEmpty()) {
                continue;
            }
            if (settings.stream().anyMatch(old -> old.key().equals(edit.key()))) {
                settings.replaceAll(old -> old.key().equals(edit.key())
                        ? new Setting(old.comment() + edit.comment().stripLeading(), old.key(), edit.lines())
                        : old);
            } else {
                String comment = added ? edit.comment() : "\n" + edit.comment().stripLeading();
                settings.add(new Setting(comment, edit.key(), edit.lines()));
                added = true;
            }
        }
        return settings.stream()
                .map(setting -> setting.comment() + setting.lines())
                .collect(Collectors.joining());
    }

    private static List<Setting> parse(String text) throws IOException {
        List<Setting> settings = new ArrayList<>();
        StringBuilder comment = new StringBuilder();
        Iterator<String> lines = text.lines().iterator();
        while (lines.hasNext()) {
            String line = lines.next();
            if (COMMENT.matcher(line).matches()) {
                comment.append(line).append('\n');
                continue;
            }
            StringBuilder whole = new StringBuilder(line).append('\n');
            while (CONTINUED.matcher(line).find()) {
                line = lines.hasNext() ? lines.next() : "";
                whole.append(line).append('\n');
            }
            settings.add(new Setting(comment.toString(), key(whole.toString()), whole.toString()));
            comment.setLength(0);
        }
        settings.add(new Setting(comment.toString(), "", ""));
        return settings;
    }

    private static String key(String lines) throws IOException {
        Properties one = new Properties();
        one.load(new StringReader(lines));
        return String.join("", one.stringPropertyNames());
    }
}
