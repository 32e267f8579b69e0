package org.cellwright.driver.e10.internal.dialect;

import java.util.List;
import org.cellwright.driver.e10.internal.protocol.Protocol;

/** A checked value for a variable of a stored file. */
public sealed interface FileVariable {
    String name();

    default String subject() {
        return "variable " + name();
    }

    /** The value for a command that has nothing but a name and a text. */
    default String asText(Protocol protocol) {
        if (this instanceof Undeclared undeclared) {
            return undeclared.value();
        }
        if (this instanceof Text text) {
            return text.value();
        }
        if (this instanceof Increment increment) {
            return Integer.toString(increment.value());
        }
        throw this instanceof OneShift
                ? protocol.lacks("a shift's count", Protocol.BINARY, Protocol.TEXT)
                : protocol.lacks("the counts of all shifts at once", Protocol.BINARY);
    }

    /** Its type is not known, so it must go as text, which serves every type. */
    record Undeclared(String name, String value) implements FileVariable {}

    record Text(String name, String value) implements FileVariable {}

    record Increment(String name, int value) implements FileVariable {}

    /** The count of one shift, from 1 to 10. */
    record OneShift(String name, int shift, int value) implements FileVariable {}

    /** The counts of all ten shifts. */
    record AllShifts(String name, List<Integer> values) implements FileVariable {
        public AllShifts {
            values = List.copyOf(values);
        }
    }
}
