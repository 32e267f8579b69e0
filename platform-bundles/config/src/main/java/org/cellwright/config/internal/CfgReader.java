package org.cellwright.config.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ObjIntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.Words;

/** Reads {@code key = value} lines as people type them, and as Java and Karaf write them. */
final class CfgReader {
    /** Besides spaces: what pasting and joining files leave behind, and the end-of-file mark of DOS. */
    private static final String BLANK = "[\\s\\h\\x{200B}\\x{FEFF}\\x1A]";

    private static final Pattern EDGES = Pattern.compile("^" + BLANK + "++|(?<!" + BLANK + ")" + BLANK + "++$");
    private static final Pattern ENTRY = Pattern.compile("(.*?)(?<!\\\\)[=:](.*)", Pattern.DOTALL);
    private static final Pattern SPACE = Pattern.compile(BLANK);
    private static final Pattern QUOTED = Pattern.compile(
            "(?:\"(.*?)\"|'(.*?)'|[\u201C\u201E](.*?)[\u201C\u201D]|[\u2018\u201A](.*?)[\u2018\u2019])\\h*(?:[#;].*)?");
    private static final Pattern COMMENT = Pattern.compile("\\h(?:#|;(?:\\h|$))");
    private static final Pattern HASH_FIRST = Pattern.compile("\\h+#[^\\h#]");
    /** Only after a space or a comma, since a Windows folder may end in a backslash. */
    private static final Pattern CONTINUED = Pattern.compile("[\\h,]\\\\$");

    /** {@code \t}, {@code \n} and the like are left out: in a setting they are the start of {@code \temp}. */
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:u\\p{XDigit}{4}|[\\\\:=#! \"'$])");

    private static final Pattern DRIVE = Pattern.compile("[A-Za-z]:\\\\(?!\\\\)");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]*)(}?)");
    private static final Pattern ESCAPE_OR_PLACEHOLDER = Pattern.compile(ESCAPE + "|" + PLACEHOLDER);

    /** For files that hold data and not settings of this server: a placeholder in one is text like any other. */
    static final CfgReader LITERAL = new CfgReader(Optional.empty());

    private final Optional<Placeholders> placeholders;

    CfgReader(Placeholders placeholders) {
        this(Optional.of(placeholders));
    }

    private CfgReader(Optional<Placeholders> placeholders) {
        this.placeholders = placeholders;
    }

    Content read(byte[] bytes) {
        return read(bytes, (key, line) -> {});
    }

    /** Also tells in which line each value begins. */
    Content read(byte[] bytes, ObjIntConsumer<String> lineOfKey) {
        String text;
        try {
            text = TextFiles.decode(bytes);
        } catch (CellwrightException e) {
            return Content.unreadable(e.getMessage());
        }
        List<String> lines = text.lines().toList();
        boolean guessed = TextFiles.isGuess(TextFiles.charsetOf(bytes));
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, Integer> firstLines = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> problems = new ArrayList<>();
        int next = 0;
        while (next < lines.size()) {
            String line = trim(lines.get(next++));
            int number = next;
            if (line.isEmpty() || "#!;".indexOf(line.charAt(0)) >= 0) {
                continue;
            }
            while (next < lines.size() && continues(line)) {
                line = line.substring(0, line.length() - 1) + trim(lines.get(next++));
            }
            try {
                Matcher entry = entry(line);
                String key = trim(entry.group(1));
                Integer first = firstLines.putIfAbsent(key, number);
                if (first != null) {
                    throw problem(Words.quote(key) + " is already given in line " + first + "; keep one of the two");
                }
                String value = unwrap(entry.group(2));
                if (guessed && TextFiles.looksLikeOtherCodePage(value)) {
                    throw problem(Words.quote(key) + " has letters of an unknown code page; save the file as UTF-8");
                }
                values.put(key, resolve(value));
                lineOfKey.accept(key, number);
            } catch (CellwrightException e) {
                problems.add("line " + number + ": " + e.getMessage());
            }
        }
        return new Content(values, problems);
    }

    /** A comment that ends in a backslash must not swallow the next setting. */
    private static boolean continues(String line) {
        return CONTINUED.matcher(line).find() && !COMMENT.matcher(line).find();
    }

    private static Matcher entry(String line) {
        Matcher entry = ENTRY.matcher(line);
        if (!entry.matches() || SPACE.matcher(trim(entry.group(1))).find()) {
            // The first word alone: the rest may be a password, and problems are logged.
            throw problem(Words.quote(SPACE.split(line, 2)[0])
                    + " has no = after it; write key = value, or begin a comment with #");
        }
        if (entry.group(1).isEmpty()) {
            throw problem("the key is missing; write key = value");
        }
        return entry;
    }

    /** Takes off the spaces, quotes and comment round a value. */
    private static String unwrap(String text) {
        Matcher quoted = QUOTED.matcher(trim(text));
        if (quoted.matches()) {
            return IntStream.rangeClosed(1, quoted.groupCount())
                    .mapToObj(quoted::group)
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining());
        }
        if (HASH_FIRST.matcher(text).lookingAt()) {
            throw problem("# may begin the value or a comment; put the value in quotes, or a space after the #");
        }
        return trim(COMMENT.split(text, 2)[0]);
    }

    /** Java escapes every backslash of a value or none, so one that is no escape shows that all are meant as typed. */
    private String resolve(String value) {
        boolean escaped = !DRIVE.matcher(value).lookingAt()
                && ESCAPE.matcher(value).replaceAll("").indexOf('\\') < 0;
        if (placeholders.isEmpty()) {
            return escaped
                    ? ESCAPE.matcher(value).replaceAll(found -> Matcher.quoteReplacement(unescape(found.group())))
                    : value;
        }
        return (escaped ? ESCAPE_OR_PLACEHOLDER : PLACEHOLDER).matcher(value).replaceAll(found -> {
            if (found.group(1) == null) {
                return Matcher.quoteReplacement(unescape(found.group()));
            }
            if (found.group(2).isEmpty()) {
                throw problem("${ has no closing }; write ${name}, or \\${ for these two characters");
            }
            return Matcher.quoteReplacement(placeholders.get().fill(found.group(1)));
        });
    }

    private static String unescape(String escape) {
        return escape.length() == 2
                ? escape.substring(1)
                : Character.toString(Integer.parseInt(escape.substring(2), 16));
    }

    private static String trim(String text) {
        return EDGES.matcher(text).replaceAll("");
    }

    private static CellwrightException problem(String sentence) {
        return new CellwrightException(Reason.MISCONFIGURED, sentence);
    }
}
