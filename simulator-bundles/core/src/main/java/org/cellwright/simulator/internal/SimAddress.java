package org.cellwright.simulator.internal;

import java.util.Map;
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
        return new Options(values);
    }

    private static CellwrightException malformed(String why) {
        return new CellwrightException(Reason.INVALID_INPUT, why + "; write sim: or sim:?name=value&name=value");
    }
}
