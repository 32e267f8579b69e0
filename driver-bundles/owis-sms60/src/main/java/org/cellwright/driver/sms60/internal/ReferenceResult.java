package org.cellwright.driver.sms60.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;

/**
 * The reply to {@code ?REF}: how the last reference run ended. Reading it clears it.
 *
 * @param axis 0 if there has been no run since it was last read
 */
record ReferenceResult(int axis, Outcome outcome) {
    private static final Pattern AXIS = Pattern.compile("Axis\\s*#?\\s*([1-6])");

    /** The codes are not flags: 192 is not 64 and 128 together. */
    enum Outcome {
        FOUND(0, "REF Pos", Reason.DEVICE_ERROR, "the controller does not hold the reference that it found"),
        BLOCKED(
                16,
                "blocked",
                Reason.LIMIT_SWITCH,
                "the low limit switch does not release; check it, its cable and its polarity (LM)"),
        STOPPED(32, "terminated", Reason.STOPPED, "the reference run was stopped"),
        NO_LOW_SWITCH(64, "No MIN", Reason.DEVICE_ERROR, "no low limit switch is defined in the controller (LS)"),
        NO_REFERENCE_SWITCH(
                128, "No REF", Reason.DEVICE_ERROR, "no reference switch is defined in the controller (LS)"),
        IMPOSSIBLE(
                192,
                "not possible",
                Reason.DEVICE_ERROR,
                "the controller cannot make the run; check that the stage is plugged in"),
        INTERNAL_ERROR(-1, "Internal", Reason.DEVICE_ERROR, "the controller reports an internal error");

        private final int code;
        private final String keyword;
        private final Reason reason;
        private final String failure;

        Outcome(int code, String keyword, Reason reason, String failure) {
            this.code = code;
            this.keyword = keyword;
            this.reason = reason;
            this.failure = failure;
        }

        /** What it means if the axis is not homed afterwards. */
        CellwrightException failure() {
            return new CellwrightException(reason, failure);
        }
    }

    /** {@code 34}, or with {@code TERM=1} {@code REF Motion Axis #2 terminated by STP}. */
    static Optional<ReferenceResult> parse(String line) {
        Matcher axis = AXIS.matcher(line);
        if (axis.find()) {
            return outcome(each -> line.contains(each.keyword))
                    .map(outcome -> new ReferenceResult(Integer.parseInt(axis.group(1)), outcome));
        }
        return Replies.number(line, 0, 255)
                .map(Long::intValue)
                .map(code -> new ReferenceResult(
                        code & 0x0F, outcome(each -> each.code == (code & 0xF0)).orElse(Outcome.INTERNAL_ERROR)));
    }

    private static Optional<Outcome> outcome(Predicate<Outcome> test) {
        return Arrays.stream(Outcome.values()).filter(test).findFirst();
    }
}
