package org.cellwright.driver.e10.internal.binary;

import java.util.List;
import java.util.Optional;
import org.cellwright.driver.e10.internal.protocol.Bytes;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Control;
import org.cellwright.driver.e10.internal.protocol.Envelope;
import org.cellwright.driver.e10.internal.protocol.Field;
import org.cellwright.driver.e10.internal.protocol.MachineStatus;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.protocol.Protocol;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/**
 * Builds the binary protocol's commands.
 *
 * @param oneByOne whether each command gets a frame of its own, since a fieldbus has no room for more answers
 */
public record Frames(boolean checksum, boolean oneByOne) {
    /** STX, NUL, the version, ETX and a checksum. */
    private static final int ENVELOPE = 5;

    private static final int FIELD_HEADER = 3;

    /** A command that is answered with a return code or, if it moves the head, with the machine's status. */
    public Command<Verdict> order(String subject, Field command) {
        return together(subject, List.of(command));
    }

    /** Commands in as few frames as may be. The verdict on a frame is the first that is not a success. */
    public List<Command<Verdict>> orders(String subject, List<Field> commands) {
        return oneByOne
                ? commands.stream().map(command -> order(subject, command)).toList()
                : List.of(together(subject, commands));
    }

    /** A command whose answer has data, of at most this size. */
    public Command<Field> query(String subject, Field command, int dataSize) {
        return exchange(subject, List.of(command), dataSize).then(answers -> Optional.of(answers.get(0)));
    }

    private Command<Verdict> together(String subject, List<Field> commands) {
        return exchange(subject, commands, 3)
                .then(answers -> answers.stream()
                        .map(Frames::verdict)
                        .filter(verdict -> !verdict.equals(Verdict.DONE))
                        .findFirst()
                        .or(() -> Optional.of(Verdict.DONE)));
    }

    private Command<List<Field>> exchange(String subject, List<Field> commands, int dataSize) {
        List<Integer> asked = codes(commands);
        return new Command<>(
                Protocol.BINARY,
                subject,
                encode(commands),
                ENVELOPE + commands.size() * (FIELD_HEADER + dataSize),
                message -> message instanceof Message.Reply reply
                                && codes(reply.answers()).equals(asked)
                        ? Optional.of(reply.answers())
                        : Optional.empty());
    }

    /** Commands always carry their size: in the other form a break code ends the data, and any byte can occur in it. */
    private byte[] encode(List<Field> commands) {
        Bytes body = new Bytes().octet(Control.VERSION);
        commands.forEach(command ->
                body.octet(command.code()).word(command.data().length).raw(command.data()));
        return Envelope.wrap(body.toArray(), checksum);
    }

    private static Verdict verdict(Field answer) {
        byte[] data = answer.data();
        if (data.length == 3 && (answer.code() == Code.HOME.value() || answer.code() == Code.IMPACT.value())) {
            MachineStatus status = MachineStatus.of(data);
            return status.isClear() ? Verdict.DONE : new Verdict.Failed(status);
        }
        // The manual gives no answer for setting an output; an empty one is taken as well as ACK.
        if (data.length == 0 && answer.code() == Code.SET_OUTPUT.value()) {
            return Verdict.DONE;
        }
        return data.length == 1
                ? Verdict.ofReturnCode(answer.returnCode())
                : new Verdict.Refused(data.length + " bytes in place of a return code");
    }

    private static List<Integer> codes(List<Field> fields) {
        return fields.stream().map(Field::code).toList();
    }
}
