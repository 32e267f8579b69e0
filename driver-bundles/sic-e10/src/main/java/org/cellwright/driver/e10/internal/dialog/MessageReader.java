package org.cellwright.driver.e10.internal.dialog;

import java.util.function.DoubleConsumer;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.e10.internal.binary.FrameReader;
import org.cellwright.driver.e10.internal.protocol.Characters;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Gaps;
import org.cellwright.driver.e10.internal.protocol.MachineStatus;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.text.TextReply;
import org.cellwright.driver.e10.internal.v4.V4Reply;

/** Splits what the controller sends into messages. The first byte tells which protocol's reader is needed. */
public final class MessageReader {
    private final FrameReader frames = new FrameReader();

    void relearn() {
        frames.relearn();
    }

    /**
     * Reads one message.
     *
     * @param returnCodeDue whether a V4 frame awaits its answer; at any other time a bare return code is noise
     * @param progress hears how much of a binary answer has come
     */
    public Message read(Incoming in, boolean returnCodeDue, DoubleConsumer progress) {
        int first = in.next();
        if (returnCodeDue && V4Reply.isReturnCode(first)) {
            return new Message.ReturnCode(first);
        }
        return switch (first) {
            case Control.STX -> frames.read(in, progress);
            case Control.EOT -> new Message.Cycle(MarkPhase.LAST_DOT);
            case Control.ENQ -> new Message.Cycle(MarkPhase.BACK_HOME);
            case 'P' -> new Message.Cycle(MarkPhase.PAUSED);
            case Control.CR -> new Message.StartButton();
            case Control.BS, Control.HT -> new Message.Rejection(first);
            case Control.NAK ->
                in.peek(Gaps.WITHIN_MESSAGE) < 0
                        ? new Message.Rejection(first)
                        : new Message.Failure(MachineStatus.of(in.next(3)));
            default -> Characters.isPrintable(first) ? TextReply.read(first, in) : TextReply.noise("", in);
        };
    }
}
