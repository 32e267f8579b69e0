package org.cellwright.api.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** Users' words inside messages. */
@ProviderType
public final class Words {
    private static final int LONGEST_QUOTE = 200;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,63}");

    private Words() {}

    /** The text in quotes, shortened if long, and {@link #visible}. */
    public static String quote(String text) {
        return '"' + visible(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** The text with control and invisible characters spelled out, so that it cannot steer a terminal or forge a line. */
    public static String visible(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (Character.getType(c)) {
                case Character.CONTROL,
                        Character.FORMAT,
                        Character.SURROGATE,
                        Character.LINE_SEPARATOR,
                        Character.PARAGRAPH_SEPARATOR -> shown.append(String.format("<U+%04X>", c));
                default -> shown.appendCodePoint(c);
            }
        });
        return shown.toString();
    }

    /**
     * Checks the name of a device, an axis or a line, which must be safe in a file name, a command and a URL.
     *
     * @return the name
     * @throws CellwrightException {@link Reason#INVALID_INPUT}
     */
    public static String checkName(String name) {
        if (!NAME.matcher(name).matches()) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    quote(name)
                            + " is not a name; use up to 64 letters, digits and _, and after the first also . and -");
        }
        return name;
    }

    /** The known word that an unknown one is most likely a slip for, if any is close. */
    public static Optional<String> closest(String word, Collection<String> known) {
        int slips = Math.min(3, (word.length() + 1) / 3);
        return known.stream()
                .filter(candidate -> Math.abs(candidate.length() - word.length()) <= slips)
                .filter(candidate -> distance(word, candidate) <= slips)
                .min(Comparator.comparingInt(candidate -> distance(word, candidate)));
    }

    /** The end of a message about an unknown word: "did you mean ...?", or else the words that are known. */
    public static String suggest(String word, Collection<String> known) {
        return closest(word, known)
                .map(meant -> "did you mean " + meant + "?")
                .orElse(known.isEmpty() ? "there are none" : "choose from " + String.join(", ", known));
    }

    /** Edits, ignoring case; two letters swapped count as one. */
    private static int distance(String first, String second) {
        String a = first.toLowerCase(Locale.ROOT);
        String b = second.toLowerCase(Locale.ROOT);
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
