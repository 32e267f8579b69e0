package org.cellwright.simulator.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.SimClock;

/** One direction of the cable. Bytes leave it in the order in which they entered, however they are held up. */
final class Wire {
    private static final class Piece {
        final byte[] bytes;
        final Duration wait;

        Piece(byte[] bytes, Duration wait) {
            this.bytes = bytes;
            this.wait = wait;
        }
    }

    private final SimClock clock;
    private final Duration byteTime;
    private final Consumer<byte[]> farEnd;
    private final Deque<Piece> pieces = new ArrayDeque<>();
    private Subscription timer = () -> {};

    /** Takes the real time of one byte; zero for a wire without pacing. */
    Wire(SimClock clock, Duration byteTime, Consumer<byte[]> farEnd) {
        this.clock = clock;
        this.byteTime = byteTime;
        this.farEnd = farEnd;
    }

    /** Sends the bytes once those before them have arrived and the real delay has passed. */
    void carry(byte[] bytes, Duration delay) {
        boolean wasIdle = pieces.isEmpty();
        if (byteTime.isZero()) {
            pieces.add(new Piece(bytes, delay));
        } else {
            for (int i = 0; i < bytes.length; i++) {
                pieces.add(new Piece(new byte[] {bytes[i]}, i == 0 ? delay.plus(byteTime) : byteTime));
            }
        }
        if (wasIdle) {
            startNext();
        }
    }

    boolean isBusy() {
        return !pieces.isEmpty();
    }

    void clear() {
        timer.close();
        pieces.clear();
    }

    private void startNext() {
        if (!pieces.isEmpty()) {
            timer = clock.afterReal(pieces.element().wait, () -> {
                Piece arrived = pieces.remove();
                startNext();
                farEnd.accept(arrived.bytes);
            });
        }
    }
}
