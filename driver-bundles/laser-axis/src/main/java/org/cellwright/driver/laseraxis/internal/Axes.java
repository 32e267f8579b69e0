package org.cellwright.driver.laseraxis.internal;

import java.util.List;
import java.util.stream.Stream;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.laseraxis.internal.StatusFrame.Status;

/** What the box has said of its axes, and of the door that holds them all. */
final class Axes {

    enum Door {
        UNKNOWN,
        OPEN,
        CLOSED
    }

    private final HomeEnd homeEnd;
    private List<Axis> all;
    private Door door = Door.UNKNOWN;

    Axes(HomeEnd homeEnd) {
        this.homeEnd = homeEnd;
        this.all = unknownAxes();
    }

    void forget() {
        all = unknownAxes();
        door = Door.UNKNOWN;
    }

    Axis get(int channel) {
        return all.get(channel - 1);
    }

    Door door() {
        return door;
    }

    AxisReading reading(int channel) {
        return get(channel).reading(door == Door.OPEN);
    }

    void hear(StatusFrame frame) {
        boolean travelled = get(frame.axis()).hear(frame);
        if (frame.status() == Status.DOOR_OPEN || frame.status() == Status.DOOR_CLOSED) {
            door = frame.status() == Status.DOOR_OPEN ? Door.OPEN : Door.CLOSED;
        } else if (travelled && door == Door.OPEN) {
            // The report of its closing must have been lost, and no move would ever time out again.
            door = Door.UNKNOWN;
        }
    }

    private List<Axis> unknownAxes() {
        return Stream.generate(() -> new Axis(homeEnd)).limit(Command.AXES).toList();
    }
}
