package org.cellwright.simulator.e10.internal;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fills in a line's variables and dates, and throws {@link LineError} if the head cannot carry it out. */
final class Typesetter {
    private static final int CENTRED = 0x20;
    private static final int ITALIC = 0x10;
    private static final Pattern VARIABLE = Pattern.compile("@\\(([^)]*)(\\)?)");
    private static final Pattern DATE = Pattern.compile("#\\(([^)]*)(\\)?)");
    private static final Map<String, String> DATES =
            Map.of("DD", "dd", "M", "M", "MM", "MM", "AA", "yy", "YY", "yy", "AAAA", "yyyy", "YYYY", "yyyy");

    final Shifts.Shift shift;

    /** The names of the globals that have been filled in. */
    final Set<String> globalsUsed = new HashSet<>();

    private final Memory memory;
    private final Configuration configuration;
    private final MarkingFile file;
    private final LocalDateTime time;

    Typesetter(Memory memory, Configuration configuration, MarkingFile file) {
        this.memory = memory;
        this.configuration = configuration;
        this.file = file;
        time = configuration.calendar();
        shift = configuration.shifts.at(time.toLocalTime());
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
    private void checkWindow(FileLine line, int width) {
        int flags = line.attributes().flags();
        boolean boxed = line.content().marks() && (flags & ~(CENTRED | ITALIC)) == 0;
        boolean centred = (flags & CENTRED) != 0;
        int across = boxed ? width : 0;
        int up = boxed ? line.height() : 0;
        int bits = configuration.model.outside(
                line.x() - (centred ? across / 2 : 0), line.y() - (centred ? up / 2 : 0), line.z(), across, up);
        require(bits == 0, bits);
    }

    /** Variables first, so that a date code inside a value is expanded too. */
    private String fill(String text) {
        return replace(DATE, replace(VARIABLE, text, name -> variable(name).shownIn(shift.number())), this::date);
    }

    private Variable variable(String name) {
        Variable own = file.variables().get(name);
        if (own != null) {
            return own;
        }
        globalsUsed.add(name);
        return configuration.globals.find(name).orElseThrow(() -> new LineError(ErrorBits.VARIABLE));
    }

    private String date(String code) {
        if (code.equals("SHIFT")) {
            return shift.name();
        }
        return Optional.ofNullable(DATES.get(code))
                .map(pattern -> time.format(DateTimeFormatter.ofPattern(pattern, Locale.ROOT)))
                .orElseThrow(() -> new LineError(ErrorBits.TEXT_SYNTAX));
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
