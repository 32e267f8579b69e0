package org.cellwright.simulator.internal;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Options;

/** Reads {@code sim:} and {@code sim:?speedup=10&axes=2}. */
final class SimAddress {
    private static final String SCHEME = "sim:";

    private SimAddress() {}

    static boolean matches(String address) {
        return address.strip().regionMatches(true, 0, SCHEME, 0, SCHEME.length());
    }

    static Options options(String address) {
        return new Options(values(address));
    }

    static Optional<String> bus(Options options) {
        return options.read("bus", Words::checkName);
    }

    /** Whether the first address gives every option of the second, with the same value. */
    static boolean includes(String address, String other) {
        Map<String, String> given = values(address);
        return values(other).entrySet().stream()
                .allMatch(option -> option.getValue().equalsIgnoreCase(given.get(option.getKey())));
    }

    private static Map<String, String> values(String address) {
        String rest = matches(address) ? address.strip().substring(SCHEME.length()) : "not sim:";
        if (!rest.isEmpty() && !rest.startsWith("?")) {
            throw malformed("this is not a simulator's address");
        }
        Map<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (rest.length() > 1) {
            for (String option : rest.substring(1).split("&", -1)) {
                int equals = option.indexOf('=');
                if (equals < 1) {
                    throw malformed(Words.quote(option) + " is not name=value");
                }
                String name = option.substring(0, equals).strip();
                if (values.put(name, option.substring(equals + 1).strip()) != null) {
                    throw malformed(Words.quote(name) + " is given twice");
                }
            }
        }
        return values;
    }

    private static CellwrightException malformed(String why) {
        return new CellwrightException(Reason.INVALID_INPUT, why + "; write sim: or sim:?name=value&name=value");
    }
}
