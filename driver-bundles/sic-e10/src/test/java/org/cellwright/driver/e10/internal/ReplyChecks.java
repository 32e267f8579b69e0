package org.cellwright.driver.e10.internal;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.e10.internal.binary.BinaryDialect;
import org.cellwright.driver.e10.internal.binary.Code;
import org.cellwright.driver.e10.internal.binary.Frames;
import org.cellwright.driver.e10.internal.dialog.MessageReader;
import org.cellwright.driver.e10.internal.fieldbus.TelegramReader;
import org.cellwright.driver.e10.internal.files.FileCommands;
import org.cellwright.driver.e10.internal.options.Machine;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Message;
import org.cellwright.driver.e10.internal.protocol.Protocol;
import org.cellwright.driver.e10.internal.protocol.Verdict;
import org.cellwright.driver.e10.internal.text.TextDialect;
import org.cellwright.driver.e10.internal.text.TextLines;
import org.cellwright.driver.e10.internal.v4.V4Dialect;
import org.cellwright.kit.ScriptedBytes;

/**
 * What holds for each reply parser whatever the bytes, for the property tests and the fuzzer alike: it ends in messages
 * or as a bad reply, and finds no success that the bytes do not hold.
 */
final class ReplyChecks {
    private static final TextDialect TEXT = new TextDialect(new TextLines(true));
    private static final Frames FRAMES = new Frames(true, false);
    private static final BinaryDialect BINARY = new BinaryDialect(FRAMES, TEXT);
    private static final Command<Verdict> BINARY_START = BINARY.start(false);
    private static final Command<Verdict> TEXT_START = TEXT.start(false);
    private static final Command<Verdict> V4_START = new V4Dialect(true, TEXT).start(false);
    private static final List<Command<?>> BINARY_OTHERS = List.of(
            BINARY.probe(),
            BINARY.home(OptionalInt.empty()),
            new FileCommands(FRAMES).list(),
            new FileCommands(FRAMES).get("A", StoredFile.Kind.MARKING),
            FRAMES.query("machine", Code.GET_MACHINE.alone(), 48).then(answer -> Machine.parse(answer.data())));
    private static final List<Command<?>> TEXT_OTHERS =
            List.of(TEXT.version(), TEXT.clock(), TEXT.loadFile("A"), TEXT.home(OptionalInt.empty()));

    private ReplyChecks() {}

    static void binary(byte[] bytes) {
        check(bytes, BINARY_START, "g\0\1\6\3", BINARY_OTHERS);
    }

    static void text(byte[] bytes) {
        check(bytes, TEXT_START, "OK", TEXT_OTHERS);
    }

    static void v4(byte[] bytes) {
        check(bytes, V4_START, "\6", List.of());
    }

    /** Those that come before the bytes run out or stop making sense. */
    static List<Message> messages(byte[] bytes, boolean returnCodeDue, boolean inTelegrams) {
        ScriptedBytes in = new ScriptedBytes(bytes);
        MessageReader reader = new MessageReader();
        TelegramReader telegrams = new TelegramReader();
        Function<Incoming, Message> one = from -> reader.read(from, returnCodeDue, fraction -> {});
        List<Message> messages = new ArrayList<>();
        while (in.remaining() > 0) {
            int before = in.remaining();
            try {
                messages.add(inTelegrams ? telegrams.read(in, one) : one.apply(in));
            } catch (ScriptedBytes.BadReply bad) {
                break;
            }
            if (in.remaining() == before) {
                throw new AssertionError("A message took no byte, so the line would spin");
            }
        }
        return messages;
    }

    private static void check(byte[] bytes, Command<Verdict> start, String success, List<Command<?>> others) {
        for (boolean inTelegrams : List.of(false, true)) {
            for (Message message : messages(bytes, start.form() == Protocol.V4, inTelegrams)) {
                others.forEach(command -> command.read(message));
                if (start.read(message).equals(Optional.of(Verdict.DONE))
                        && !Played.string(bytes).contains(message instanceof Message.ReturnCode ? "\6" : success)) {
                    throw new AssertionError(
                            "A start was confirmed by " + HexFormat.of().formatHex(bytes));
                }
            }
        }
    }
}
