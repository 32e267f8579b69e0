package org.cellwright.driver.sms60.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** The reply to {@code ?ST}. Reading it clears {@code limit} and {@code commandError} in the controller. */
record StatusWord(
        boolean motion,
        boolean limit,
        boolean commandError,
        boolean joystick,
        boolean emergencyStop,
        boolean referencing) {
    private static final List<String> BITS = List.of("MOTION", "LIMIT", "CMD_ERR", "JOY_ON", "E_STOP", "REF");

    static Optional<StatusWord> parse(String line) {
        return Replies.bits(line, BITS)
                .map(bits -> new StatusWord(
                        (bits & 1) != 0,
                        (bits & 2) != 0,
                        (bits & 4) != 0,
                        (bits & 8) != 0,
                        (bits & 16) != 0,
                        (bits & 32) != 0));
    }

    /** On IEEE-488, raising a service request clears the two bits, which then show only in the serial poll's byte. */
    StatusWord withServiceRequest(OptionalInt polled) {
        int bits = polled.orElse(0);
        return new StatusWord(
                motion,
                limit || (bits & 2) != 0,
                commandError || (bits & 4) != 0,
                joystick,
                emergencyStop,
                referencing);
    }

    /** Freeing a switch and velocity mode do not show here. */
    Activity activity() {
        if (referencing) {
            return Activity.REF;
        }
        return joystick ? Activity.JON : motion ? Activity.GO : Activity.IDLE;
    }
}
