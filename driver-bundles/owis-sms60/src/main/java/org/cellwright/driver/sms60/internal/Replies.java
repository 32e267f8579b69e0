package org.cellwright.driver.sms60.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cellwright.driver.Incoming;

/** Reads replies, in both terminal modes. Each method gives nothing for a line that cannot be that reply. */
final class Replies {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,8}");
    private static final Pattern MOTION = Pattern.compile("[01T]{1,6}");

    private Replies() {}

    /** The next reply. The LF of one that ended in CR LF may come first. */
    static String line(Incoming in) {
        return in.until('\r').strip();
    }

    static Optional<Long> number(String line, long min, long max) {
        return Optional.of(line)
                .filter(NUMBER.asMatchPredicate())
                .map(Long::valueOf)
                .filter(value -> value >= min && value <= max);
    }

    /** One character per active axis: {@code 101T} is four axes, the first and third positioning, the last turning. */
    static Optional<String> motion(String line) {
        return Optional.of(line).filter(MOTION.asMatchPredicate());
    }

    /** {@code SMS 60 V.1.0 (C) 15.03.2002 OWIS GmbH Staufen} */
    static Optional<String> version(String line) {
        return Optional.of(line).filter(text -> text.replace(" ", "").contains("SMS60"));
    }

    /** A byte in decimal, or with {@code TERM=1} its bits by name, lowest first: {@code MOTION=1, LIMIT=0, ...}. */
    static Optional<Integer> bits(String line, List<String> names) {
        if (!line.contains("=")) {
            return number(line, 0, (1L << names.size()) - 1).map(Long::intValue);
        }
        String[] fields = line.replace(" ", "").split(",", -1);
        if (fields.length != names.size()) {
            return Optional.empty();
        }
        int bits = 0;
        for (int bit = 0; bit < fields.length; bit++) {
            if (fields[bit].equals(names.get(bit) + "=1")) {
                bits |= 1 << bit;
            } else if (!fields[bit].equals(names.get(bit) + "=0")) {
                return Optional.empty();
            }
        }
        return Optional.of(bits);
    }
}
