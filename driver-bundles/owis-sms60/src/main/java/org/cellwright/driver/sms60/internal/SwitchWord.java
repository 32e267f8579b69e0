package org.cellwright.driver.sms60.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cellwright.api.motion.LimitSwitch;

/** The reply to {@code ?SWn}. Each end has a braking switch and, beyond it, one that stops at once. */
record SwitchWord(Set<LimitSwitch> active, boolean moving) {
    private static final List<String> BITS = List.of("MINS", "MAXS", "MIND", "MAXD", "MOV", "PCR", "TURN");
    private static final int LOW_END = 0b0101;
    private static final int HIGH_END = 0b1010;
    private static final int MOVING = 0b1_0000;

    static Optional<SwitchWord> parse(String line) {
        return Replies.bits(line, BITS).map(bits -> {
            Set<LimitSwitch> active = EnumSet.noneOf(LimitSwitch.class);
            if ((bits & LOW_END) != 0) {
                active.add(LimitSwitch.LOW);
            }
            if ((bits & HIGH_END) != 0) {
                active.add(LimitSwitch.HIGH);
            }
            return new SwitchWord(active, (bits & MOVING) != 0);
        });
    }
}
