package org.cellwright.driver.e10.internal;

import java.time.Duration;
import java.util.List;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Wire;

/** Exchanges with the controller. Whatever else it sends before, in place of or between replies is passed on. */
final class Dialog {
    /** Half the receive buffer, which drains at a rate that the manual does not give. */
    private static final int BURST = 250;

    /** How long a reply may still follow an error or a rejection that seemed to take its place. */
    private static final Duration AFTERTHOUGHT = Duration.ofMillis(150);

    private final Wire wire;
    private final Reports reports;
    private final boolean checksum;
    private final MessageReader reader = new MessageReader();
    private boolean cycleHeard;

    Dialog(Wire wire, Reports reports, E10Settings settings) {
        this.wire = wire;
        this.reports = reports;
        this.checksum = settings.checksum();
        wire.pace(BURST, settings.pace());
    }

    /** Any answer will do, even an error. */
    void probe() {
        reader.relearn();
        wire.ask(Frame.encode(List.of(Code.GET_INPUTS.alone()), checksum), in -> {
            Message message = read(in);
            while (message instanceof Message.Cycle || message instanceof Message.StartButton) {
                message = read(in);
            }
            return message;
        });
    }

    boolean unasked(Incoming in) {
        Message message = read(in);
        return message instanceof Message.Cycle
                || message instanceof Message.StartButton
                || message instanceof Message.Failure;
    }

    /**
     * Sends commands whose effect is the same if they are sent again.
     *
     * @param work the time that the controller may need for them
     */
    List<Field> ask(List<Field> commands, Duration work) {
        return wire.ask(Frame.encode(commands, checksum), in -> answers(commands, answer(in, work), in));
    }

    /** Sends commands that move, switch or mark, once. */
    List<Field> act(List<Field> commands, Duration work) {
        cycleHeard = false;
        Message answer = wire.act(Frame.encode(commands, checksum), in -> {
            Message message = answer(in, work);
            return message instanceof Message.Rejection rejection && rejection.certain()
                    ? message
                    : new Message.Reply(answers(commands, message, in));
        });
        if (answer instanceof Message.Rejection rejection) {
            confirmRefusal();
            throw new CellwrightException(
                    Reason.DEVICE_ERROR,
                    "the controller rejected the command for " + rejection.why() + "; check the cable");
        }
        return ((Message.Reply) answer).answers();
    }

    /** Sends a text command that may be sent again, and returns its reply without the echoed command word. */
    String askText(String word, byte[] line, Duration work) {
        return wire.ask(line, in -> {
            if (answer(in, work) instanceof Message.Line reply && reply.text().startsWith(word + " ")) {
                return reply.text().substring(word.length()).strip();
            }
            throw in.garbled("no answer to " + word);
        });
    }

    void resume() {
        wire.act(new byte[] {'p'});
    }

    /** A refusal is one byte, which noise can forge. A controller that answers now, with no cycle heard, did not act. */
    void confirmRefusal() {
        probe();
        if (!cycleHeard) {
            wire.notActed();
        }
    }

    void errorCleared() {
        reports.faultCleared();
    }

    /** Reports an error that the controller now holds, and gives the exception for the work that met it. */
    CellwrightException failure(MachineStatus status) {
        reports.fault(status.reason(), status.sentence());
        return new CellwrightException(status.reason(), status.sentence());
    }

    /** The next message that can be an answer. */
    private Message answer(Incoming in, Duration work) {
        in.allow(work);
        while (true) {
            Message message = read(in);
            if (message instanceof Message.Failure failure) {
                if (in.peek(AFTERTHOUGHT) < 0) {
                    throw failure(failure.status());
                }
            } else if (message instanceof Message.Rejection) {
                // One byte of noise looks the same, and then the command was carried out after all.
                if (in.peek(AFTERTHOUGHT.multipliedBy(2)) < 0) {
                    return message;
                }
            } else if (!(message instanceof Message.Cycle || message instanceof Message.StartButton)) {
                return message;
            }
        }
    }

    private static List<Field> answers(List<Field> commands, Message message, Incoming in) {
        if (message instanceof Message.Rejection rejection) {
            throw in.garbled("it rejects our frames for " + rejection.why());
        }
        if (message instanceof Message.Reply reply && codes(reply.answers()).equals(codes(commands))) {
            return reply.answers();
        }
        throw in.garbled("it does not answer the command that was sent");
    }

    private static List<Integer> codes(List<Field> fields) {
        return fields.stream().map(Field::code).toList();
    }

    private Message read(Incoming in) {
        Message message = reader.read(in);
        if (message instanceof Message.Cycle cycle) {
            cycleHeard = true;
            reports.markReached(cycle.phase());
        } else if (message instanceof Message.StartButton) {
            reports.startRequested();
        } else if (message instanceof Message.Failure failure) {
            reports.fault(failure.status().reason(), failure.status().sentence());
        } else if (message instanceof Message.Line line && line.meansRestart()) {
            reports.faultCleared();
            // Its start-up file has taken the place of whatever we loaded.
            throw new CellwrightException(Reason.LINK_LOST, "the controller has restarted");
        }
        return message;
    }
}
