package org.cellwright.driver.e10.internal.dialog;

import java.time.Duration;
import java.util.function.DoubleConsumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Reports;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.MachineStatus;
import org.cellwright.driver.e10.internal.protocol.Message;

/** Reads the controller's messages. Whatever it sends before, in place of or between replies is passed on. */
public final class Inbox {
    /** How long a reply may still follow an error or a rejection that seemed to take its place. */
    private static final Duration AFTERTHOUGHT = Duration.ofMillis(150);

    private final Framing framing;
    private final Reports reports;
    private final Runnable onStartButton;
    private final MessageReader reader = new MessageReader();
    private DoubleConsumer progress = fraction -> {};
    private boolean returnCodeDue;
    private boolean restartDue;
    private boolean stirred;
    private boolean refusalHeard;

    public Inbox(Framing framing, Reports reports, Runnable onStartButton) {
        this.framing = framing;
        this.reports = reports;
        this.onStartButton = onStartButton;
    }

    /** Returns false for noise or a late reply. */
    public boolean unasked(Incoming in) {
        Message message = passOn(framing.read(in, bytes -> reader.readUnasked(bytes, returnCodeDue)));
        stirred |= !isIdle(message);
        return isAside(message) || message instanceof Message.Failure || message instanceof Message.ReturnCode;
    }

    Message read(Incoming in) {
        return passOn(framing.read(in, bytes -> reader.read(bytes, returnCodeDue, progress)));
    }

    private Message passOn(Message message) {
        if (message instanceof Message.Cycle cycle) {
            stirred = true;
            reports.markReached(cycle.phase());
        } else if (message instanceof Message.StartButton) {
            onStartButton.run();
            reports.startRequested();
        } else if (message instanceof Message.Failure failure) {
            reports.fault(failure.status().reason(), failure.status().sentence());
        } else if (message instanceof Message.Line line && line.meansRestart()) {
            reports.faultCleared();
            if (!restartDue) {
                // Its start-up file has taken the place of whatever we loaded.
                throw new CellwrightException(Reason.LINK_LOST, "the controller has restarted");
            }
        }
        refusalHeard |= message instanceof Message.Rejection
                || (message instanceof Message.ReturnCode answer && answer.code() != Control.ACK);
        return message;
    }

    /** The next message that is not an aside, whatever it is. */
    Message next(Incoming in) {
        Message message = read(in);
        while (isAside(message)) {
            message = read(in);
        }
        return message;
    }

    /** The next message that can answer this command. */
    Message answer(Incoming in, Command<?> command) {
        while (true) {
            Message message = next(in);
            if (message instanceof Message.Failure failure) {
                if (in.peek(AFTERTHOUGHT) < 0) {
                    throw failure(failure.status());
                }
            } else if (message instanceof Message.Rejection) {
                // One byte of noise looks the same, and then the command was carried out after all.
                if (in.peek(AFTERTHOUGHT.multipliedBy(2)) < 0) {
                    return message;
                }
            } else if (!(message instanceof Message.ReturnCode)
                    || command.read(message).isPresent()) {
                return message;
            }
        }
    }

    /** Reports an error that the controller now holds, and gives the exception for the work that met it. */
    CellwrightException failure(MachineStatus status) {
        reports.fault(status.reason(), status.sentence());
        return new CellwrightException(status.reason(), status.sentence());
    }

    public void errorCleared() {
        reports.faultCleared();
    }

    void relearn() {
        reader.relearn();
    }

    void reportProgress(DoubleConsumer follower) {
        progress = follower;
    }

    void expectReturnCode(boolean due) {
        returnCodeDue = due;
    }

    void expectRestart(boolean due) {
        restartDue = due;
    }

    /** Whether the controller has given any sign of work, in a cycle or a stray reply. Asking clears it. */
    boolean takeStirred() {
        boolean was = stirred;
        stirred = false;
        return was;
    }

    void stir() {
        stirred = true;
    }

    /** Whether a bare refusal has come. Asking clears it. */
    boolean takeRefusal() {
        boolean was = refusalHeard;
        refusalHeard = false;
        return was;
    }

    static boolean isIdle(Message message) {
        return message instanceof Message.StartButton || message instanceof Message.Filler;
    }

    private static boolean isAside(Message message) {
        return message instanceof Message.Cycle || isIdle(message);
    }
}
