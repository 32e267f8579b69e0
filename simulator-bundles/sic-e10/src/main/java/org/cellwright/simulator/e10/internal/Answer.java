package org.cellwright.simulator.e10.internal;

import java.time.Duration;

/** What a protocol makes of a request: the bytes to send, if any, how long the work takes first, and what follows. */
final class Answer {
    final byte[] bytes;
    final Duration work;
    final Runnable then;

    Answer(byte[] bytes, Duration work, Runnable then) {
        this.bytes = bytes;
        this.work = work;
        this.then = then;
    }

    static Answer of(byte... bytes) {
        return new Answer(bytes, Duration.ZERO, () -> {});
    }
}
