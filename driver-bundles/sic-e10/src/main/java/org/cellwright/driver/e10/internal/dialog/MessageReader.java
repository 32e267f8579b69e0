package org.cellwright.driver.e10.internal.dialog;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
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
import org.jspecify.annotations.Nullable;

/** Splits what the controller sends into messages. The first byte tells which protocol's reader is needed. */
public final class MessageReader {
    private static final int STATUS_SIZE = 3;

    private final FrameReader frames = new FrameReader();

    /** What has come of the status behind a NAK that nobody asked for; null if none is owed. */
    private @Nullable ByteArrayOutputStream status;

    void relearn() {
        frames.relearn();
    }

    /**
     * Reads one message that no question awaits. The three bytes after a NAK are its status however late they come,
     * since they can look like the end of a cycle. Only the next question ends that.
     */
    Message readUnasked(Incoming in, boolean returnCodeDue) {
        if (status == null) {
            if (in.peek(Duration.ZERO) != Control.NAK) {
                return read(in, returnCodeDue, Gaps.WITHIN_MESSAGE, fraction -> {});
            }
            in.next();
            status = new ByteArrayOutputStream();
        }
        while (status.size() < STATUS_SIZE) {
            if (in.peek(Gaps.WITHIN_MESSAGE) < 0) {
                return new Message.Rejection(Control.NAK);
            }
            status.write(in.next());
        }
        byte[] whole = status.toByteArray();
        status = null;
        return new Message.Failure(MachineStatus.of(whole));
    }

    /**
     * Reads one message while a reply is due.
     *
     * @param returnCodeDue whether a V4 frame awaits its answer; at any other time a bare BEL or LF is noise
     * @param progress hears how much of a binary answer has come
     */
    public Message read(Incoming in, boolean returnCodeDue, DoubleConsumer progress) {
        status = null;
        return read(in, returnCodeDue, Gaps.WITHIN_REPLY, progress);
    }

    private Message read(Incoming in, boolean returnCodeDue, Duration gap, DoubleConsumer progress) {
        int first = in.next();
        if (returnCodeDue && V4Reply.isReturnCode(first)) {
            return new Message.ReturnCode(first);
        }
        return switch (first) {
            case Control.STX -> frames.read(in, progress);
            case Control.ACK -> new Message.ReturnCode(first);
            case Control.EOT -> new Message.Cycle(MarkPhase.LAST_DOT);
            case Control.ENQ -> new Message.Cycle(MarkPhase.BACK_HOME);
            case 'P' -> new Message.Cycle(MarkPhase.PAUSED);
            case Control.CR -> new Message.StartButton();
            case Control.BS, Control.HT -> new Message.Rejection(first);
            case Control.NAK ->
                in.peek(gap) < 0
                        ? new Message.Rejection(first)
                        : new Message.Failure(MachineStatus.of(in.next(STATUS_SIZE)));
            default -> Characters.isPrintable(first) ? TextReply.read(first, gap, in) : TextReply.noise("", in);
        };
    }
}
