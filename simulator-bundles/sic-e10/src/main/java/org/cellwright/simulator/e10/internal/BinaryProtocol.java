package org.cellwright.simulator.e10.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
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
        boolean newSpeed;

        Exchange(byte[] request, boolean alone) {
            this.request = request;
            this.alone = alone;
        }
    }

    /** In place of a size and an answer, as the manual prints it. */
    private static final byte[] NO_SUCH_FILE = {0, 0, 1};

    private final Dialect dialect;
    private final Machine machine;
    private final Bench bench;
    private final Runnable onNewSpeed;
    private final FileCommands files;
    private final Transfers transfers;
    private final SettingCommands settings;

    BinaryProtocol(Dialect dialect, Machine machine, Bench bench, Runnable onNewSpeed) {
        this.dialect = dialect;
        this.machine = machine;
        this.bench = bench;
        this.onNewSpeed = onNewSpeed;
        files = new FileCommands(machine.memory);
        transfers = new Transfers(machine.memory, bench);
        settings = new SettingCommands(machine.configuration, dialect);
    }

    Answer serve(FrameReader frame, boolean waitedItsTurn) {
        byte[] request = frame.raw();
        Exchange exchange =
                new Exchange(request, waitedItsTurn && frame.commands().size() == 1);
        ByteArrayOutputStream reply = new ByteArrayOutputStream();
        reply.write(Ascii.STX);
        if (dialect.prefix() == Dialect.Prefix.LONG) {
            reply.writeBytes(new byte[] {Ascii.NUL, '5'});
        }
        for (FrameReader.Command command : frame.commands()) {
            byte[] answer = answer(command, exchange);
            if (exchange.failed) {
                return Answer.of();
            }
            reply.write(command.code);
            reply.writeBytes(answer);
        }
        reply.write(Ascii.ETX);
        if (frame.isChecksummed() && dialect.replyChecksum()) {
            reply.write(Ascii.checksum(reply.toByteArray()));
        }
        return new Answer(reply.toByteArray(), exchange.work, () -> {
            if (exchange.restart) {
                machine.restart(true);
            } else if (exchange.newSpeed) {
                onNewSpeed.run();
            }
        });
    }

    /** What follows the command's code in the reply. */
    private byte[] answer(FrameReader.Command command, Exchange exchange) {
        machine.received.add(Protocol.BINARY, String.format(command.code < 0x80 ? "%c" : "%02X", command.code));
        Fields data = new Fields(command.data.toByteArray());
        try {
            return switch (command.code) {
                case 'H' -> sized(home(data, exchange));
                case 'P' -> sized(impacts(data, exchange));
                case 'L' -> sized(transfers.list(data));
                case 'S' ->
                    transfers
                            .download(data)
                            .map(BinaryProtocol::sized)
                            .orElse(dialect.notFound() == Dialect.NotFound.MANUAL ? NO_SUCH_FILE : sized(Ascii.BEL));
                case '1' -> sized(settings.getOption(data));
                case 'Y' -> {
                    data.end();
                    yield sized((byte) machine.terminals.inputs());
                }
                case 0x81 -> {
                    data.end();
                    yield sized(machine.configuration.model.description());
                }
                default -> sized(returnCode(command.code, data, exchange));
            };
        } catch (BadData bad) {
            bench.violation(String.format("Command %02X: %s", command.code, bad.getMessage()));
            return sized(Ascii.HT);
        }
    }

    private static byte[] sized(byte... answer) {
        return ByteBuffer.allocate(2 + answer.length)
                .putShort((short) answer.length)
                .put(answer)
                .array();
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
            case '0' -> files.setShiftIncrement(data);
            case 'G' -> transfers.upload(data);
            case 'D' -> transfers.delete(data);
            case 'h' -> settings.setClock(data);
            case '8' -> settings.setGlobalVariable(data);
            case '9' -> settings.setGlobalIncrement(data);
            case '2' -> settings.setOption(data);
            case '3' -> settings.deleteOption(data);
            case 0x80 -> done(data, machine.configuration::reload);
            case 'v' -> {
                exchange.newSpeed |= settings.setPortSpeed(data);
                yield Ascii.ACK;
            }
            case 'g' -> start(data, exchange);
            case 'E' -> done(data, () -> machine.errors = 0);
            case '*' -> done(data, () -> exchange.restart = true);
            case 'Z' -> {
                int output = data.oneByte("the output", 1, Terminals.COUNT);
                boolean on = data.flag("the value");
                yield done(data, () -> machine.terminals.setOutput(output, on));
            }
            default -> throw new BadData("it is unknown, or the manual does not describe it");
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
        int motors = data.remaining() > 0 ? data.oneByte("the list of motors", 1, 7) : 7;
        data.end();
        exchange.work = exchange.work.plus(machine.head.home(motors));
        return ErrorBits.status(machine.errors);
    }

    private byte[] impacts(Fields data, Exchange exchange) {
        int speed = data.oneByte("the speed", 1, 9);
        boolean scribing = machine.configuration.model.scribing();
        List<Head.Stroke> strokes = new ArrayList<>();
        do {
            Point to = new Point(data.fourBytes("X"), data.fourBytes("Y"), data.fourBytes("Z"));
            // Here 1 lifts the stylus, where in text it lowers it.
            strokes.add(new Head.Stroke(
                    to, scribing ? 1 - data.oneByte("the stylus", 0, 1) : data.oneByte("the force", 0, 9)));
        } while (data.remaining() > 0);
        exchange.work = exchange.work.plus(machine.head.strike(speed, strokes));
        return ErrorBits.status(machine.errors);
    }
}
