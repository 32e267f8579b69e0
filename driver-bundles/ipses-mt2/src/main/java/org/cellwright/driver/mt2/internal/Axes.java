package org.cellwright.driver.mt2.internal;

import java.util.List;
import java.util.OptionalLong;
import org.cellwright.driver.mt2.internal.Axis.Goal;

/** What is known of the two axes. One query gives both positions. */
final class Axes {
    private final Dialog dialog;
    private List<Axis> all = List.of();
    /** The reading of the status that the positions were last read after. */
    private long locatedAt;

    Axes(Dialog dialog) {
        this.dialog = dialog;
    }

    void forget() {
        all = List.of(new Axis(1, dialog), new Axis(2, dialog));
    }

    Axis get(int channel) {
        return all.get(channel - 1);
    }

    List<Axis> all() {
        return all;
    }

    void readPositions(StatusWord status) {
        List<OptionalLong> positions = dialog.ask(Command.POSITIONS.with(), Replies::positions);
        all.forEach(axis -> axis.locate(positions.get(axis.number() - 1), status));
        locatedAt = dialog.readings();
    }

    /** Whether they have been read since the last status. */
    boolean arePositionsFresh() {
        return locatedAt == dialog.readings();
    }

    /** Whether any motion would be somebody else's. */
    boolean isForeign() {
        return all.stream().noneMatch(Axis::hasGoal);
    }

    void dropGoals() {
        all.forEach(axis -> axis.start(Goal.NONE, 0));
    }
}
