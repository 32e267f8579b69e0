package org.cellwright.support.internal.io;

import java.util.Optional;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.text.Words;
import org.cellwright.driver.Settings;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.settings.Section;

/** One input or output, and its last known value. */
final class DigitalLine {
    private final String key;
    private final boolean named;
    private final boolean inverted;
    private final Session session;
    private volatile LineStatus status;

    DigitalLine(Session session, Settings all, LineStatus.Direction direction, int number) {
        boolean input = direction == LineStatus.Direction.INPUT;
        String prefix = (input ? "input." : "output.") + number + ".";
        Settings settings = new Section(all, prefix);
        Optional<String> given = settings.get("name", Words::checkName);
        String name = given.orElse(session.name() + (input ? ".in" : ".out") + number);
        this.named = given.isPresent();
        this.key = prefix + "name";
        this.inverted = settings.flag("invert").orElse(false);
        this.session = session;
        this.status = new LineStatus(
                name, direction, number, Optional.empty(), session.whiteboard().now());
    }

    /** The key that names it. */
    String key() {
        return key;
    }

    /** Whether the configuration names it, which shows that the cell means to use it. */
    boolean isNamed() {
        return named;
    }

    String name() {
        return status.name();
    }

    int number() {
        return status.number();
    }

    LineStatus status() {
        return status;
    }

    /** From the logical value to the electrical one, or back. */
    boolean translate(boolean value) {
        return value != inverted;
    }

    void update(Optional<Boolean> value) {
        LineStatus before = status;
        LineStatus after = new LineStatus(
                before.name(),
                before.direction(),
                before.number(),
                value,
                session.whiteboard().now());
        status = after;
        if (!value.equals(before.value())) {
            session.whiteboard().lines().tell(listener -> listener.lineChanged(session.name(), after));
        }
    }
}
