package org.cellwright.simulator.laseraxis.internal;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.Consumer;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;

/** Cuts bytes into frames at each CR, for either side. */
final class Frames {
    private static final int CAPACITY = 64;
    private static final Duration UNFINISHED = Duration.ofMillis(300);

    private final Bench bench;
    private final Consumer<String> reader;
    private final StringBuilder unfinished = new StringBuilder();
    private Subscription timeout = () -> {};

    /** The reader gets each frame without its CR. */
    Frames(Bench bench, Consumer<String> reader) {
        this.bench = bench;
        this.reader = reader;
    }

    static byte[] bytes(String frame) {
        return (frame + '\r').getBytes(StandardCharsets.ISO_8859_1);
    }

    void receive(byte[] bytes) {
        for (byte next : bytes) {
            if (next == '\r') {
                String frame = take();
                if (bench.hears(bytes(frame))) {
                    reader.accept(frame);
                }
            } else if (unfinished.length() < CAPACITY) {
                unfinished.append((char) (next & 0xFF));
            }
        }
        timeout.close();
        if (!unfinished.isEmpty()) {
            timeout = bench.clock()
                    .afterReal(
                            UNFINISHED, () -> bench.violation(Words.quote(take()) + " was left unfinished for 300 ms"));
        }
    }

    private String take() {
        String frame = unfinished.toString();
        unfinished.setLength(0);
        return frame;
    }
}
