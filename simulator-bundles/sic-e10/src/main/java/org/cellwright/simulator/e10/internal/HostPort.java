package org.cellwright.simulator.e10.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;
import org.jspecify.annotations.Nullable;

/** The port that the protocols share. STX begins a frame, and anything else a line of text. */
final class HostPort {
    /** In real time, as it is the host that has to keep it. */
    static final Duration FRAME_TIMEOUT = Duration.ofSeconds(2);

    /** In real time too. */
    private static final Duration SPEED_CHANGE = Duration.ofMillis(500);

    private static final int LONGEST_LINE = 500;

    final Machine machine;

    private final Bench bench;
    private final ReceiveBuffer buffer;
    private final BinaryProtocol binary;
    private final TextProtocol text;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private @Nullable FrameReader frame;
    private Subscription timeout = () -> {};
    private Subscription work = () -> {};
    private boolean waitedItsTurn = true;
    private boolean changingSpeed;

    HostPort(Setup setup, Bench bench) {
        this.bench = bench;
        machine = new Machine(setup, bench, this::clear);
        buffer = new ReceiveBuffer(bench, setup.drain(), this::read);
        binary = new BinaryProtocol(setup.dialect(), machine, bench, this::changeSpeed);
        text = new TextProtocol(setup.dialect(), machine, bench);
    }

    void receive(byte[] bytes) {
        if (changingSpeed && bytes.length > 0) {
            loseToSpeedChange();
        } else if (machine.isBooting() || machine.cycle().isPresent()) {
            // The button may have cut into a request, whose beginning is of no use now.
            timeout.close();
            line.reset();
            frame = null;
            whileBusy(bytes);
        } else if (bytes.length > 0) {
            timeout.close();
            buffer.add(bytes);
        }
    }

    private void whileBusy(byte[] bytes) {
        String shown = HexFormat.ofDelimiter(" ").formatHex(bytes, 0, Math.min(bytes.length, 16));
        boolean onlyResume = IntStream.range(0, bytes.length).allMatch(i -> bytes[i] == 'p');
        if (machine.isRestartingOnRequest()) {
            bench.violation("Bytes were sent during the restart: " + shown);
        }
        machine.cycle().ifPresent(cycle -> {
            if (!onlyResume && !cycle.isByButton()) {
                bench.violation("Bytes other than p were sent during a marking cycle: " + shown);
            }
            // A p inside any other request ends a pause just as well.
            if (IntStream.range(0, bytes.length).anyMatch(i -> bytes[i] == 'p') && bench.hears(new byte[] {'p'})) {
                cycle.resume();
            }
        });
    }

    private void read(byte next) {
        if (machine.cycle().isPresent()) {
            byte[] unread = buffer.takeAll(next);
            clear();
            whileBusy(unread);
            return;
        }
        if (frame == null && next == Ascii.STX) {
            dropLine();
            frame = new FrameReader();
        }
        if (frame != null) {
            readFrame(frame, next);
        } else if (next != 'p' || line.size() > 0) {
            // A lone p is a resume that the START button has overtaken.
            readLine(next);
        }
    }

    private void readFrame(FrameReader reader, byte next) {
        if (reader.take(next)) {
            frame = null;
            serve(reader.raw(), () -> answer(reader));
        } else if (buffer.isEmpty()) {
            timeout = bench.clock().afterReal(FRAME_TIMEOUT, () -> {
                frame = null;
                bench.violation("A frame was left unfinished");
                bench.reply(reader.raw(), new byte[] {Ascii.NAK});
            });
        }
    }

    private Answer answer(FrameReader reader) {
        if (reader.flaw().isPresent()) {
            bench.violation("A frame " + reader.flaw().get());
            return Answer.of(Ascii.HT);
        }
        if (reader.isChecksummed() && Ascii.checksum(reader.raw()) != 0) {
            bench.violation("A frame has a wrong checksum");
            return Answer.of(Ascii.BS);
        }
        return reader.isVersion4()
                ? new V4Frame(machine, bench, reader.raw()).serve(reader.isChecksummed(), waitedItsTurn)
                : binary.serve(reader, waitedItsTurn);
    }

    private void changeSpeed() {
        if (!buffer.isEmpty()) {
            loseToSpeedChange();
        }
        clear();
        changingSpeed = true;
        bench.clock().afterReal(SPEED_CHANGE, () -> changingSpeed = false);
    }

    private void loseToSpeedChange() {
        bench.violation("Bytes were sent within half a second of a change of the port's speed, and are lost");
    }

    private void readLine(byte next) {
        line.write(next);
        if (next == Ascii.LF) {
            byte[] request = line.toByteArray();
            line.reset();
            serve(request, () -> text.serve(request, waitedItsTurn));
        } else if (line.size() > LONGEST_LINE) {
            dropLine();
        }
    }

    private void dropLine() {
        if (line.size() > 0) {
            bench.violation("A line of text has no end: " + Words.quote(line.toString(StandardCharsets.ISO_8859_1)));
            line.reset();
        }
    }

    private void serve(byte[] request, Supplier<Answer> protocol) {
        if (!bench.hears(request)) {
            return;
        }
        Answer answer = protocol.get();
        buffer.pause();
        work = bench.clock().after(answer.work, () -> {
            if (answer.bytes.length > 0) {
                waitedItsTurn = buffer.isEmpty();
                bench.reply(request, answer.bytes);
            }
            buffer.resume();
            answer.then.run();
        });
    }

    private void clear() {
        timeout.close();
        work.close();
        buffer.clear();
        line.reset();
        frame = null;
        waitedItsTurn = true;
    }
}
