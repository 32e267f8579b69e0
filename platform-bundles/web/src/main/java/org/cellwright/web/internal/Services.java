package org.cellwright.web.internal;

import java.util.Optional;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.cell.Cells;
import org.cellwright.jobs.Jobs;
import org.cellwright.journal.Journal;
import org.cellwright.web.internal.http.Problem;

/** The platform's services. Each is looked up when it is needed, so the web outlives their restarts. */
public interface Services {
    <T> Optional<T> find(Class<T> type);

    default <T> T get(Class<T> type) {
        return find(type)
                .orElseThrow(() -> Problem.overloaded(
                        "The " + type.getSimpleName() + " service is not running; it may still be starting"));
    }

    default Equipment equipment() {
        return get(Equipment.class);
    }

    default Jobs jobs() {
        return get(Jobs.class);
    }

    default Journal journal() {
        return get(Journal.class);
    }

    default Cells cells() {
        return get(Cells.class);
    }
}
