package org.cellwright.shell.internal.doctor;

import java.util.List;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Part;
import org.cellwright.shell.internal.Services;

/** Whether parts can be recorded, and which wait for a person. This class loads only where there is a journal. */
record JournalCheck(Services services) implements HealthCheck {
    private static final int NAMED = 10;

    @Override
    public List<Finding> findings() {
        return services.all(Journal.class).stream()
                .flatMap(journal -> check(journal).stream())
                .toList();
    }

    private static List<Finding> check(Journal journal) {
        List<Part> unknown;
        try {
            journal.checkWritable();
            unknown = journal.unresolved();
        } catch (CellwrightException e) {
            return List.of(Finding.error(
                    "journal",
                    "no part can be recorded, so no job runs: " + e.getMessage(),
                    "check etc/cellwright.journal.cfg, the database, and the room and permissions in store/"));
        }
        if (unknown.isEmpty()) {
            return List.of();
        }
        return List.of(Finding.error(
                "journal",
                "no job runs on a head that has an unknown part: "
                        + unknown.stream()
                                .limit(NAMED)
                                .map(part -> "part " + part.id())
                                .collect(Collectors.joining(", "))
                        + (unknown.size() > NAMED ? " and " + (unknown.size() - NAMED) + " more" : ""),
                "look at each, and then journal:resolve " + unknown.get(0).id() + " marked|scrapped|unmarked"));
    }
}
