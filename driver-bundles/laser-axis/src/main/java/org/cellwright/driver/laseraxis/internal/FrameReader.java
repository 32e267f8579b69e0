package org.cellwright.driver.laseraxis.internal;

import java.time.Duration;
import java.util.Optional;
import org.cellwright.driver.Incoming;

/**
 * Finds frames in what the box sends. A frame is the seven bytes before a CR, so garbage in front of one costs nothing.
 * A part of a frame is kept until the rest comes, because a lost report cannot be asked for again.
 */
final class FrameReader {

    /** About ten bytes at 9600 baud. */
    private static final Duration GAP = Duration.ofMillis(10);

    private static final int MOST_AT_ONCE = 64;

    private final StringBuilder tail = new StringBuilder();

    /** Reads up to the next CR, or as far as the bytes go. At least one is there. */
    Optional<StatusFrame> read(Incoming in) {
        int count = 0;
        do {
            int next = in.next();
            if (next == '\r' || next == '\n') {
                Optional<StatusFrame> frame = StatusFrame.parse(tail);
                tail.setLength(0);
                return frame;
            }
            tail.append((char) next).delete(0, Math.max(0, tail.length() - StatusFrame.LENGTH));
        } while (++count < MOST_AT_ONCE && in.peek(GAP) >= 0);
        return Optional.empty();
    }
}
