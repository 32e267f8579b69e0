package org.cellwright.transport.gpib.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Durations;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.api.transport.LinkRequest;
import org.cellwright.api.transport.SerialFormat;
import org.jspecify.annotations.Nullable;

/**
 * {@code gpib:9@/dev/ttyUSB0}, or {@code gpib:9?eos=cr&timeout=1s@tcp://host:1234}.
 *
 * @param timeout how long the adapter waits for each byte of a reply
 * @param baud of the adapter's port, if it is not the device's
 * @param port the adapter's address
 */
record GpibAddress(int station, Terminator eos, Duration timeout, OptionalInt baud, String port) {
    static final String SYNTAX = "gpib:<address>@<port of the adapter>";

    private static final Pattern FORM = Pattern.compile("(?is)gpib:(\\d+)(?:\\?([^@]*))?@(.*\\S.*)");
    private static final List<String> OPTIONS = List.of("eos", "timeout", "baud");
    private static final Duration USUAL_TIMEOUT = Duration.ofMillis(300);

    /** The adapter allows 3 s, but a stop for a neighbour has to wait for a read to end. */
    private static final Duration LONGEST_TIMEOUT = Duration.ofSeconds(1);

    static boolean matches(String address) {
        return address.regionMatches(true, 0, "gpib:", 0, 5);
    }

    /** Refuses anything else as {@link Reason#MISCONFIGURED}. */
    static GpibAddress parse(String address) {
        try {
            Matcher parts = FORM.matcher(address);
            if (!parts.matches() || matches(parts.group(3).strip())) {
                throw wrong("this is not a GPIB address; write " + SYNTAX + ", such as gpib:9@/dev/ttyUSB0");
            }
            Map<String, String> options = options(parts.group(2));
            return new GpibAddress(
                    whole(parts.group(1), 0, 30),
                    read(options, "eos", GpibAddress::terminator).orElse(Terminator.LF),
                    read(options, "timeout", GpibAddress::timeout).orElse(USUAL_TIMEOUT),
                    read(options, "baud", text -> OptionalInt.of(whole(text, 300, 921_600)))
                            .orElse(OptionalInt.empty()),
                    parts.group(3).strip());
        } catch (CellwrightException e) {
            throw wrong(e.getMessage()).at(Words.quote(address));
        }
    }

    /** The request for the adapter's port. Its family, such as {@code gpib:9/sms60}, says what is at the far end. */
    LinkRequest beneath(LinkRequest request) {
        SerialFormat own = request.serial();
        return new LinkRequest(
                port,
                request.device(),
                "gpib:" + station + "/" + request.family(),
                new SerialFormat(baud.orElse(own.baud()), own.dataBits(), own.parity(), own.stopBits(), own.rtsCts()));
    }

    private static Map<String, String> options(@Nullable String query) {
        Map<String, String> options = new HashMap<>();
        for (String option : query == null ? new String[0] : query.split("&", -1)) {
            String[] pair = option.split("=", 2);
            String name = pair[0].strip().toLowerCase(Locale.ROOT);
            if (pair.length < 2) {
                throw wrong(Words.quote(option) + " is not name=value");
            }
            if (!OPTIONS.contains(name)) {
                throw wrong(Words.quote(name) + " is not an option; " + Words.suggest(name, OPTIONS));
            }
            if (options.put(name, pair[1].strip()) != null) {
                throw wrong(name + " is given twice");
            }
        }
        return options;
    }

    private static <T> Optional<T> read(Map<String, String> options, String name, Function<String, T> parser) {
        try {
            return Optional.ofNullable(options.get(name)).map(parser);
        } catch (CellwrightException e) {
            throw e.at(name);
        }
    }

    private static Terminator terminator(String text) {
        return Arrays.stream(Terminator.values())
                .filter(choice -> choice.name().equalsIgnoreCase(text))
                .findAny()
                .orElseThrow(() -> wrong(Words.quote(text) + " is not allowed; choose from lf, cr, crlf, eoi"));
    }

    private static Duration timeout(String text) {
        Duration timeout = Durations.parse(text);
        if (timeout.toMillis() < 1 || timeout.compareTo(LONGEST_TIMEOUT) > 0) {
            throw wrong(text + " is out of range; allowed are 1ms to 1s");
        }
        return timeout;
    }

    private static int whole(String text, int min, int max) {
        long value = Numbers.parseWhole(text);
        if (value < min || value > max) {
            throw wrong(value + " is out of range; allowed are " + min + " to " + max);
        }
        return (int) value;
    }

    private static CellwrightException wrong(String sentence) {
        return new CellwrightException(Reason.MISCONFIGURED, sentence);
    }
}
