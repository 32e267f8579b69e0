package org.cellwright.cell.internal;

import java.util.List;
import java.util.Optional;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.Cells;
import org.cellwright.cell.InterlockStatus;

/** The cells in which nothing can start, for {@code device:doctor}. */
record CellCheck(Cells cells) implements HealthCheck {
    @Override
    public List<Finding> findings() {
        return cells.list().stream().flatMap(cell -> check(cell).stream()).toList();
    }

    /** An open door and a stop belong to a day's work; an input that cannot be read does not. */
    private static Optional<Finding> check(CellStatus cell) {
        String subject = "cell " + cell.name();
        if (cell.state() == CellStatus.State.MISCONFIGURED) {
            return Optional.of(Finding.error(subject, cell.message(), "correct that file in etc/"));
        }
        return cell.interlocks().stream()
                .filter(interlock -> interlock.state() == InterlockStatus.State.UNKNOWN)
                .findFirst()
                .map(unknown -> Finding.error(
                        subject, Interlock.sentence(unknown), "correct the input's name, or mend its device"))
                .or(() -> switch (cell.state()) {
                    case STOPPED ->
                        Optional.of(Finding.warning(subject, cell.message(), "cell:reset, once it is safe"));
                    case INTERLOCKED -> Optional.of(Finding.warning(subject, cell.message(), "close the interlock"));
                    default -> Optional.empty();
                });
    }
}
