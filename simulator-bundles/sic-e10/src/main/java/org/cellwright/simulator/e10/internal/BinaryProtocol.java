package org.cellwright.simulator.e10.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import org.cellwright.simulator.Bench;

/** Version 5: every command of a frame is carried out, also after one has failed, and all are answered in one frame. */
final class BinaryProtocol {
    /** What must wait for the end of a frame, or changes how it is answered. */
    private static final class Exchange {
        final byte[] request;
        final boolean alone;
        Duration work = Duration.ZERO;
        boolean failed;
        boolean restart;

        Exchange(byte[] request, boolean alone) {
            this.request = request;
            this.alone = alone;
        }
    }

    private final Setup setup;
    private final Machine machine;
    private final Bench bench;
    private final FileCommands files;

    BinaryProtocol(Setup setup, Machine machine, Bench bench) {
        this.setup = setup;
        this.machine = machine;
        this.bench = bench;
        files = new FileCommands(machine.memory);
    }

    Answer serve(FrameReader frame, boolean waitedItsTurn) {
        byte[] request = frame.raw();
        if (frame.flaw().isPresent()) {
            bench.violation("A frame " + frame.flaw().get());
            return Answer.of(Ascii.HT);
        }
        if (frame.isChecksummed() && Ascii.checksum(request) != 0) {
            bench.violation("A frame has a wrong checksum");
            return Answer.of(Ascii.BS);
        }
        Exchange exchange =
                new Exchange(request, waitedItsTurn && frame.commands().size() == 1);
        ByteArrayOutputStream reply = new ByteArrayOutputStream();
        reply.write(Ascii.STX);
        if (setup.prefix() == Setup.Prefix.LONG) {
            reply.writeBytes(new byte[] {Ascii.NUL, '5'});
        }
        for (FrameReader.Command command : frame.commands()) {
            byte[] answer = answer(command, exchange);
            if (exchange.failed) {
                return Answer.of();
            }
            reply.writeBytes(new byte[] {(byte) command.code, (byte) (answer.length >> 8), (byte) answer.length});
            reply.writeBytes(answer);
        }
        reply.write(Ascii.ETX);
        if (frame.isChecksummed() && setup.replyChecksum()) {
            reply.write(Ascii.checksum(reply.toByteArray()));
        }
        return new Answer(
                reply.toByteArray(), exchange.work, exchange.restart ? () -> machine.restart(true) : () -> {});
    }

    private byte[] answer(FrameReader.Command command, Exchange exchange) {
        Fields data = new Fields(command.data.toByteArray());
        try {
            return switch (command.code) {
                case 'H' -> home(data, exchange);
                case 'Y' -> {
                    data.end();
                    yield new byte[] {(byte) machine.terminals.inputs()};
                }
                case 0x81 -> {
                    data.end();
                    yield description();
                }
                default -> new byte[] {returnCode(command.code, data, exchange)};
            };
        } catch (BadData bad) {
            bench.violation(String.format("Command %02X: %s", command.code, bad.getMessage()));
            return new byte[] {Ascii.HT};
        }
    }

    private byte returnCode(int code, Fields data, Exchange exchange) {
        return switch (code) {
            case 'c' -> files.load(data);
            case '7' -> files.setVariable(data);
            case 'f' -> files.newFile(data);
            case 'l' -> files.insertLine(data);
            case 'a' -> files.setLineOption(data);
            case 'o' -> files.setFileOption(data);
            case 'e' -> files.save(data);
            case 'g' -> start(data, exchange);
            case 'E' -> done(data, () -> machine.errors = 0);
            case '*' -> done(data, () -> exchange.restart = true);
            case 'Z' -> {
                int output = data.oneByte("the output", 1, Terminals.COUNT);
                boolean on = data.flag("the value");
                yield done(data, () -> machine.terminals.setOutput(output, on));
            }
            default -> throw new BadData("it is unknown, or not simulated");
        };
    }

    private static byte done(Fields data, Runnable action) {
        data.end();
        action.run();
        return Ascii.ACK;
    }

    private byte start(Fields data, Exchange exchange) {
        boolean dryRun = data.remaining() > 0 && data.flag("the mode");
        data.end();
        if (!exchange.alone) {
            bench.violation("A start shares its frame, or did not wait for the answer before it");
        }
        Machine.Start start = machine.start(exchange.request, dryRun);
        exchange.failed = start == Machine.Start.FAILED;
        return start == Machine.Start.RUNNING ? Ascii.ACK : Ascii.BEL;
    }

    private byte[] home(Fields data, Exchange exchange) {
        if (data.remaining() > 0) {
            data.oneByte("the list of motors", 1, 7);
        }
        data.end();
        if (machine.errors == 0) {
            exchange.work = exchange.work.plus(Machine.WAY_HOME);
        }
        return ErrorBits.status(machine.errors);
    }

    /** The manual's own example: a C151 with a numerical Z axis. */
    private static byte[] description() {
        return ByteBuffer.allocate(48)
                .put(Arrays.copyOf("C151".getBytes(StandardCharsets.US_ASCII), 12))
                .putInt(Typesetter.WINDOW_X)
                .putInt(Typesetter.WINDOW_Y)
                .putInt(Typesetter.WINDOW_Z)
                .put(new byte[] {1, 0, 0, (byte) 0xFC})
                .put(Arrays.copyOf("c151 (rev A)".getBytes(StandardCharsets.US_ASCII), 16))
                .putInt(0x062B_9A61)
                .array();
    }
}
