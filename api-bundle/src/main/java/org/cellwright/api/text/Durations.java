package org.cellwright.api.text;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.osgi.annotation.versioning.ProviderType;

/** Spans of time as people type and read them: {@code 200ms}, {@code 1.5s}, {@code 2min}, {@code 1h}. */
@ProviderType
public final class Durations {
    private static final Pattern FORM = Pattern.compile("([0-9.,]+)\\h*(ms|s|min|h)");
    private static final Map<String, Long> MILLIS = Map.of("ms", 1L, "s", 1_000L, "min", 60_000L, "h", 3_600_000L);
    private static final Duration LONGEST = Duration.ofDays(365);

    private Durations() {}

    /**
     * Reads a span of up to a year. The unit is required.
     *
     * @throws CellwrightException {@link Reason#INVALID_INPUT}
     */
    public static Duration parse(String text) {
        Matcher form = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (form.matches()) {
            double millis = Numbers.parse(form.group(1)) * requireNonNull(MILLIS.get(form.group(2)));
            if (millis <= LONGEST.toMillis()) {
                return Duration.ofNanos(Math.round(millis * 1e6));
            }
        }
        throw new CellwrightException(
                Reason.INVALID_INPUT,
                Words.quote(text) + " is not a time; write one like 200ms, 30s, 2min or 1h, of at most a year");
    }

    public static String format(Duration span) {
        long millis = span.toMillis();
        return millis < 1000 ? millis + " ms" : Numbers.format(millis / 1000.0) + " s";
    }
}
