package org.cellwright.driver.e10.internal.layout;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Settings;
import org.cellwright.driver.e10.internal.protocol.Characters;

/** The two kinds of line that only this controller has. */
final class SpecialItems {
    /** What a line's 127 bytes leave for the two texts. */
    private static final int LONGEST_TEXTS = 121;

    private static final Duration LONGEST_WAIT = Duration.ofMillis(0xFFFF);

    private SpecialItems() {}

    static Content read(String kind, Settings options, boolean expand) {
        return switch (kind.toLowerCase(Locale.ROOT)) {
            case "rs232" -> serial(options, expand);
            case "io" -> io(options);
            default ->
                throw new CellwrightException(
                        Reason.UNSUPPORTED,
                        "the e10 has no special item " + Words.quote(kind) + "; choose from rs232, io");
        };
    }

    private static Content serial(Settings options, boolean expand) {
        Function<String, String> checked = text -> Characters.checked(text, LONGEST_TEXTS, expand);
        String send = options.get("send", checked).orElse("");
        String expect = options.get("expect", checked).orElse("");
        int length = send.length() + expect.length();
        if (length == 0 || length > LONGEST_TEXTS) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, "send and expect together take 1 to " + LONGEST_TEXTS + " characters");
        }
        return new Content.Serial(
                options.choice("port", List.of("serial", "host")).equals(Optional.of("host")),
                options.flag("stopOnTimeout").orElse(!expect.isEmpty()),
                millis(options, expect.isEmpty() ? 0 : 1000),
                send,
                expect);
    }

    private static Content io(Settings options) {
        int output = options.whole("output", 1, 9).orElse(0L).intValue();
        int input = options.whole("input", 1, 9).orElse(0L).intValue();
        return new Content.Io(
                output,
                options.flag("set").orElse(output > 0),
                options.flag("restore").orElse(false),
                input,
                options.flag("is").orElse(input > 0),
                millis(options, input > 0 ? 1000 : 0),
                options.flag("stopOnTimeout").orElse(input > 0));
    }

    private static int millis(Settings options, int usual) {
        return options.duration("time", Duration.ZERO, LONGEST_WAIT)
                .map(time -> (int) time.toMillis())
                .orElse(usual);
    }
}
