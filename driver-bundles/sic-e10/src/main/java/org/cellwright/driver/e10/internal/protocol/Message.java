package org.cellwright.driver.e10.internal.protocol;

import java.util.List;
import org.cellwright.api.marking.MarkPhase;

/** One thing that the controller sends. */
public sealed interface Message {
    /** The answers to a frame's commands, in their order. */
    record Reply(List<Field> answers) implements Message {}

    /** The one byte that answers a V4 frame, unless it is a rejection. An ACK may also confirm a binary start. */
    record ReturnCode(int code) implements Message {}

    /** A frame was thrown away unread, with BS, HT or a bare NAK. */
    record Rejection(int code) implements Message {
        /** False for a bare NAK, which could also be an error whose status was lost. */
        public boolean certain() {
            return code != Control.NAK;
        }

        public String why() {
            return switch (code) {
                case Control.BS -> "a wrong checksum";
                case Control.HT -> "bad syntax";
                default -> "bytes that did not arrive";
            };
        }
    }

    record Failure(MachineStatus status) implements Message {}

    record Cycle(MarkPhase phase) implements Message {}

    /** START was pressed in slave mode. */
    record StartButton() implements Message {}

    /** The reply to a text command, or a word at start-up. */
    record Line(String text) implements Message {
        public boolean meansRestart() {
            return text.contains("booting") || meansReady();
        }

        public boolean meansReady() {
            return text.endsWith(" ready");
        }
    }

    /** A fieldbus telegram that carries no message. */
    record Filler() implements Message {}

    record Noise() implements Message {}
}
