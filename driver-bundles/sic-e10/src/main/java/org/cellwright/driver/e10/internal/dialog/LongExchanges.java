package org.cellwright.driver.e10.internal.dialog;

import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Wire;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** The two exchanges that last: a file on its way up, and a restart. */
public final class LongExchanges {
    /** Half the receive buffer, which drains at a rate that the manual does not give. */
    private static final int BURST = 250;

    private static final int PIECE = 64;
    private static final Duration STORING = Duration.ofSeconds(10);

    /** The longest wait for the controller to give up a frame that was broken off. */
    private static final Duration FRAME_TIMEOUT = Duration.ofSeconds(5);

    private final Wire wire;
    private final Framing framing;
    private final Inbox inbox;
    private final Dialog dialog;
    private final int pace;

    /** The pace is in bytes a second, and holds for what any string has beyond the burst. */
    public LongExchanges(Wire wire, Framing framing, Inbox inbox, Dialog dialog, int pace) {
        this.wire = wire;
        this.framing = framing;
        this.inbox = inbox;
        this.dialog = dialog;
        this.pace = pace;
        wire.pace(BURST, pace);
    }

    /** Sends an unframed string once and piece by piece, so that it shows progress and a stop need not wait for it. */
    public void upload(Command<Verdict> command, DoubleConsumer progress) {
        dialog.check(command);
        byte[] bytes = command.bytes();
        inbox.takeStirred();
        Verdict verdict = wire.act(Arrays.copyOf(bytes, Math.min(BURST, bytes.length)), in -> {
            for (int sent = BURST; sent < bytes.length; sent += PIECE) {
                progress.accept((double) sent / bytes.length);
                sendPiece(Arrays.copyOfRange(bytes, sent, Math.min(sent + PIECE, bytes.length)), in);
            }
            return dialog.verdict(command, STORING, in);
        });
        dialog.settle(command, verdict);
    }

    /**
     * Has the controller restart, and keeps the line silent until it is ready.
     *
     * @return false if the link went down with it, as a TCP connection does
     */
    public boolean restart(Command<Verdict> command, Duration patience) {
        dialog.check(command);
        AtomicBoolean accepted = new AtomicBoolean();
        inbox.takeStirred();
        try {
            dialog.settle(command, framing.act(command.bytes(), in -> awaitReady(command, patience, accepted, in)));
            return true;
        } catch (CellwrightException failure) {
            if (accepted.get() && failure.reason() == Reason.LINK_LOST) {
                inbox.errorCleared();
                return false;
            }
            throw accepted.get() ? failure.at("after it accepted the restart") : failure;
        } finally {
            inbox.expectRestart(false);
        }
    }

    private Verdict awaitReady(Command<Verdict> command, Duration patience, AtomicBoolean accepted, Incoming in) {
        inbox.expectRestart(true);
        in.allow(Dialog.FILE_WORK);
        Message message = inbox.answer(in, command);
        Verdict verdict = message instanceof Message.Line first && first.meansRestart()
                ? Verdict.DONE
                : Dialog.verdict(command, message, in);
        if (verdict.equals(Verdict.DONE)) {
            accepted.set(true);
            in.allow(patience);
            while (!(message instanceof Message.Line line && line.meansReady())) {
                message = inbox.read(in);
            }
        }
        return verdict;
    }

    private void sendPiece(byte[] piece, Incoming in) {
        long began = System.nanoTime();
        Duration gap = Duration.ofSeconds(piece.length).dividedBy(pace);
        wire.pause(gap);
        in.allow(gap);
        Message heard = in.peek(Duration.ZERO) < 0 ? new Message.Filler() : inbox.read(in);
        try {
            if (!Inbox.isIdle(heard)) {
                // A controller that has dropped the frame would take the rest of the file for commands.
                throw new CellwrightException(
                        Reason.DEVICE_ERROR,
                        "the controller broke off the upload; lower the pace, and check the cable");
            }
            wire.send(piece);
        } catch (CellwrightException brokenOff) {
            // Until the controller gives up the half frame, it would take the next command for more of the file.
            if (brokenOff.reason() != Reason.LINK_LOST) {
                in.peek(FRAME_TIMEOUT);
                wire.distrust();
            }
            throw brokenOff;
        }
        in.allow(Duration.ofNanos(System.nanoTime() - began).minus(gap));
    }
}
