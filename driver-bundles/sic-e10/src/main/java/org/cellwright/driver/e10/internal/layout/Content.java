package org.cellwright.driver.e10.internal.layout;

import java.util.OptionalInt;

/** The nine kinds of line. */
public sealed interface Content {
    record Text(String text) implements Content {}

    record Logo(String name, boolean vector, boolean keepProportions) implements Content {}

    /**
     * An ECC 200 symbol.
     *
     * @param speed empty for the layout's
     * @param ownQuality whether the item itself asks for a quality, which only the binary line has
     */
    record DataMatrix(String text, MatrixFormat format, boolean doubleReference, OptionalInt speed, boolean ownQuality)
            implements Content {}

    /** The controller sends a text on one of its ports, and waits for an answer. */
    record Serial(boolean hostPort, boolean stopOnTimeout, int millis, String send, String expect) implements Content {}

    /** The controller sets an output and waits for an input. Number 0 is none. */
    record Io(int output, boolean set, boolean restore, int input, boolean is, int millis, boolean stopOnTimeout)
            implements Content {}

    record Pause() implements Content {}

    /** The angle is that of the line's attributes. */
    record Rotation(boolean moveFirst) implements Content {}

    record MoveZ() implements Content {}

    /** The least travel is the line's Z. */
    record AutoSense(boolean atFirstDot, int standoff, int mostTravel) implements Content {}
}
