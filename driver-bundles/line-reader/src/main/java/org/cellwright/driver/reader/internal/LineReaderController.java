package org.cellwright.driver.reader.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.ReaderController;
import org.cellwright.driver.Wire;

/** A reader that answers nothing but its trigger, so that an open port is all that is known of it. */
final class LineReaderController implements ReaderController {
    private final ReaderSettings settings;
    private final Wire wire;
    private final LongSupplier nanoTime;
    private final CodeLines lines;

    LineReaderController(ReaderSettings settings, Wire wire, LongSupplier nanoTime) {
        this.settings = settings;
        this.wire = wire;
        this.nanoTime = nanoTime;
        this.lines = new CodeLines(settings);
    }

    @Override
    public void connect() {}

    @Override
    public void probe() {}

    @Override
    public boolean answersQueries() {
        return false;
    }

    @Override
    public boolean unasked(Incoming in) {
        // Bounded, so that a reader that never stops sending cannot hold up a stop.
        int room = 1024;
        do {
            lines.add(in.next(), nanoTime.getAsLong());
        } while (--room > 0 && in.peek(Duration.ZERO) >= 0);
        return true;
    }

    @Override
    public void beginRead() {
        lines.begin(nanoTime.getAsLong());
        send(settings.trigger());
    }

    @Override
    public Optional<String> code() {
        return lines.code();
    }

    @Override
    public void endRead() {
        send(settings.stopTrigger());
    }

    @Override
    public String causesOfNoCode() {
        return lines.unfinished().isEmpty()
                ? "check that the reader sees the mark, and its trigger, power and cable"
                : Words.quote(lines.unfinished()) + " came with no line end; check lineEnd and baud";
    }

    private void send(String command) {
        if (!command.isEmpty()) {
            wire.send(ByteText.bytes(command));
        }
    }
}
