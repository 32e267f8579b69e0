package org.cellwright.kit;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What the simulated device has really done, whatever its driver says. Implement the methods for the parts that it has.
 * They are called from any thread, also under the simulator's lock, and must not wait.
 */
@ConsumerType
public interface Truth {
    /** Grows with each write to its non-volatile memory. */
    long memoryWrites();

    /** Where axis 1 is, in its configured unit. Homing leaves it where its driver then says that it is. */
    default double position() {
        return Double.NaN;
    }

    /** Whether axis 1 moves. */
    default boolean moving() {
        return false;
    }

    /** How many moves and reference runs it has accepted. */
    default long moves() {
        return 0;
    }

    /** How many marking cycles it has been told to start, dry runs too. */
    default long marks() {
        return 0;
    }

    /** Whether the head is in a cycle. */
    default boolean marking() {
        return false;
    }

    /** The text of each whole mark on a part, oldest first. A dry run leaves none. */
    default List<String> marked() {
        return List.of();
    }

    /** The electrical level of an output, counted from 1. */
    default boolean output(int number) {
        return false;
    }

    /** How often any output has gone on or off. */
    default long outputChanges() {
        return 0;
    }
}
