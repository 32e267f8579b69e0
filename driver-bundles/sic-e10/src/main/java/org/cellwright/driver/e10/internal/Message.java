package org.cellwright.driver.e10.internal;

import java.util.List;
import org.cellwright.api.marking.MarkPhase;

/** One thing that the controller sends. */
sealed interface Message {
    /** The answers to a frame's commands, in their order. */
    record Reply(List<Field> answers) implements Message {}

    /**
     * A frame was thrown away unread.
     *
     * @param certain false for a bare NAK, which could also be an error whose status was lost
     */
    record Rejection(String why, boolean certain) implements Message {}

    record Failure(MachineStatus status) implements Message {}

    record Cycle(MarkPhase phase) implements Message {}

    /** START was pressed in slave mode. */
    record StartButton() implements Message {}

    /** The reply to a text command, or a word at start-up. */
    record Line(String text) implements Message {
        boolean meansRestart() {
            return text.contains("booting") || text.endsWith(" ready");
        }
    }

    record Noise() implements Message {}
}
