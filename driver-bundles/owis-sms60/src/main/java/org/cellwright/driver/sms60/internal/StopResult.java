package org.cellwright.driver.sms60.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The reply to {@code ?STP}: what the last stop ended. Reading it clears it. */
final class StopResult {
    private static final int FIRST_KIND = 1 << 10;
    private static final List<String> KINDS = List.of(
            "stopped velocity mode",
            "stopped a move",
            "stopped a reference run",
            "stopped freeing a switch",
            "stopped the joystick",
            "could not stop");

    private StopResult() {}

    /** {@code 2081} is a move of axes 1 to 6: the low byte has the two ends of a range, and is no mask. */
    static Optional<String> parse(String line) {
        if (line.endsWith("by STP")) {
            return Optional.of(line);
        }
        return Replies.number(line, 0, 0xFFFF).map(Long::intValue).map(StopResult::words);
    }

    private static String words(int code) {
        String what = IntStream.range(0, KINDS.size())
                .filter(kind -> (code & FIRST_KIND << kind) != 0)
                .mapToObj(KINDS::get)
                .collect(Collectors.joining(", "));
        int ends = code & 0x3F;
        if (ends == 0) {
            return what.isEmpty() ? "none" : what;
        }
        int first = Integer.numberOfTrailingZeros(ends) + 1;
        int last = Integer.SIZE - Integer.numberOfLeadingZeros(ends);
        return what + (first == last ? ": axis " + first : ": axes " + first + " to " + last);
    }
}
