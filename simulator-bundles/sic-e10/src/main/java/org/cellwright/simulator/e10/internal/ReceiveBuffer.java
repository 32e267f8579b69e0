package org.cellwright.simulator.e10.internal;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.Bench;

/** The 500 bytes between the port and the program, which reads them at a steady rate while it has nothing else to do. */
final class ReceiveBuffer {
    private static final int CAPACITY = 500;

    private final Bench bench;
    private final Duration byteTime;
    private final Consumer<Byte> reader;
    private final Deque<Byte> bytes = new ArrayDeque<>();
    private Subscription timer = () -> {};
    private boolean paused;

    ReceiveBuffer(Bench bench, int rate, Consumer<Byte> reader) {
        this.bench = bench;
        this.reader = reader;
        byteTime = Duration.ofSeconds(1).dividedBy(rate);
    }

    boolean isEmpty() {
        return bytes.isEmpty();
    }

    /** Empties the buffer, and gives what it held behind the byte just read. */
    byte[] takeAll(byte first) {
        ByteBuffer all = ByteBuffer.allocate(1 + bytes.size()).put(first);
        bytes.forEach(all::put);
        bytes.clear();
        return all.array();
    }

    void add(byte[] arrived) {
        boolean wasEmpty = bytes.isEmpty();
        int kept = Math.min(arrived.length, CAPACITY - bytes.size());
        for (int i = 0; i < kept; i++) {
            bytes.add(arrived[i]);
        }
        if (kept < arrived.length) {
            bench.violation("The receive buffer overflowed; bytes lost: " + (arrived.length - kept));
        }
        if (wasEmpty) {
            readOn();
        }
    }

    void pause() {
        paused = true;
    }

    void resume() {
        paused = false;
        readOn();
    }

    void clear() {
        timer.close();
        bytes.clear();
        paused = false;
    }

    private void readOn() {
        timer.close();
        if (!paused && !bytes.isEmpty()) {
            timer = bench.clock().after(byteTime, () -> {
                reader.accept(bytes.remove());
                readOn();
            });
        }
    }
}
