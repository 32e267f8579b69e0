package org.cellwright.simulator.e10.internal;

import java.time.Duration;
import java.util.Optional;

/** What a line of a marking file does: the manual's nine kinds. */
public sealed interface Content {
    /** The font's kind is 129 (9x13) or 131 (TrueType). */
    record Text(int fontKind, String font, String text) implements Content {}

    record Logo(boolean vector, boolean keepsProportion, String name) implements Content {}

    /** The format is 0 (square), 1 (rectangle) or one of the fixed sizes up to 16. */
    record DataMatrix(int format, String text) implements Content {}

    record Rs232(boolean hostPort, boolean stopsOnTimeout, Duration timeout, String send, String response)
            implements Content {}

    /** An output or input of 0 is none. */
    record Io(
            int output,
            boolean value,
            boolean restores,
            int input,
            boolean awaited,
            Duration delay,
            boolean stopsOnTimeout)
            implements Content {}

    record Pause() implements Content {}

    /** The angle is in the line's attributes. */
    record Rotation(boolean movesFirst) implements Content {}

    /** The height is the line's Z. */
    record MoveZ() implements Content {}

    /** The least travel is the line's Z. */
    record AutoZ(boolean atFirstDot, int distance, int maxTravel) implements Content {}

    /** Whether the stylus touches the part. */
    default boolean marks() {
        return this instanceof Text || this instanceof Logo || this instanceof DataMatrix;
    }

    /** What a reader of the part would get from a text or a code. */
    default Optional<String> reading() {
        if (this instanceof Text line) {
            return Optional.of(line.text());
        }
        return this instanceof DataMatrix code ? Optional.of(code.text()) : Optional.empty();
    }
}
