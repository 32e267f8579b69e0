package org.cellwright.simulator.e10.internal;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in a line's variables and dates, and throws {@link LineError} if the head cannot carry it out. */
final class Typesetter {
    static final int WINDOW_X = 1_600;
    static final int WINDOW_Y = 1_000;
    static final int WINDOW_Z = 500;

    private static final int CENTRED = 0x20;
    private static final int ITALIC = 0x10;
    private static final Pattern VARIABLE = Pattern.compile("@\\(([^)]*)(\\)?)");
    private static final Pattern DATE = Pattern.compile("#\\(([^)]*)(\\)?)");
    private static final Map<String, String> DATES =
            Map.of("DD", "dd", "M", "M", "MM", "MM", "AA", "yy", "YY", "yy", "AAAA", "yyyy", "YYYY", "yyyy");

    private final Memory memory;
    private final MarkingFile file;
    private final LocalDateTime time;

    Typesetter(Memory memory, MarkingFile file, LocalDateTime time) {
        this.memory = memory;
        this.file = file;
        this.time = time;
    }

    FileLine set(FileLine line) {
        Content content = line.content();
        int width = line.width();
        if (content instanceof Content.Text text) {
            require(memory.hasFont(text.font(), text.fontKind()), ErrorBits.FONT);
            String filled = fill(text.text());
            content = new Content.Text(text.fontKind(), text.font(), filled);
            width *= filled.length();
        } else if (content instanceof Content.DataMatrix code) {
            String filled = fill(code.text());
            require(!filled.isEmpty(), ErrorBits.DATA_MATRIX);
            content = new Content.DataMatrix(code.format(), filled);
        } else if (content instanceof Content.Logo logo) {
            require(
                    memory.hasLogo(logo.name(), logo.vector()),
                    logo.vector() ? ErrorBits.VECTOR_LOGO : ErrorBits.DOT_LOGO);
        }
        checkWindow(line, width);
        return line.with(content);
    }

    /** Of a line that is turned, bent or mirrored, only the starting point is checked. */
    private static void checkWindow(FileLine line, int width) {
        int flags = line.attributes().flags();
        boolean boxed = line.content().marks() && (flags & ~(CENTRED | ITALIC)) == 0;
        boolean centred = (flags & CENTRED) != 0;
        int axes = (fits(line.x(), boxed ? width : 0, centred, WINDOW_X) ? 0 : ErrorBits.X_AXIS)
                | (fits(line.y(), boxed ? line.height() : 0, centred, WINDOW_Y) ? 0 : ErrorBits.Y_AXIS)
                | (fits(line.z(), 0, false, WINDOW_Z) ? 0 : ErrorBits.THIRD_AXIS);
        require(axes == 0, ErrorBits.OUT_OF_WINDOW | axes);
    }

    private static boolean fits(int at, int size, boolean centred, int window) {
        int start = centred ? at - size / 2 : at;
        return start >= 0 && start + size <= window;
    }

    /** Variables first, so that a date code inside a value is expanded too. */
    private String fill(String text) {
        String filled = replace(
                VARIABLE,
                text,
                name -> Optional.ofNullable(file.variables().get(name))
                        .orElseThrow(() -> new LineError(ErrorBits.VARIABLE))
                        .shown());
        return replace(
                DATE,
                filled,
                code -> Optional.ofNullable(DATES.get(code))
                        .map(pattern -> time.format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)))
                        .orElseThrow(() -> new LineError(ErrorBits.TEXT_SYNTAX)));
    }

    private static String replace(Pattern form, String text, UnaryOperator<String> value) {
        return form.matcher(text).replaceAll(found -> {
            require(!found.group(2).isEmpty(), ErrorBits.TEXT_SYNTAX);
            return Matcher.quoteReplacement(value.apply(found.group(1)));
        });
    }

    private static void require(boolean fine, int bits) {
        if (!fine) {
            throw new LineError(bits);
        }
    }
}
