package org.cellwright.itests.endurance.inside;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartQuery;

/** Holds the journal's records of one job against what the head has done, and decides the unknown parts by that. */
final class Audit {
    private final Server server;
    private final Workplace cell;
    private final Set<Integer> markedRows = new HashSet<>();
    private long lastPart;

    Audit(Server server, Workplace cell) {
        this.server = server;
        this.cell = cell;
    }

    int markedRows() {
        return markedRows.size();
    }

    /** After each run of the job, with the marks of that run. */
    void check(String job, Map<String, Marks.Made> marks) {
        Map<String, Marks.Made> unrecorded = new HashMap<>(marks);
        for (Part part : server.insist(() -> parts(job))) {
            lastPart = part.id();
            Optional<Marks.Made> mark =
                    Optional.ofNullable(unrecorded.remove(part.variables().get("SERIAL")));
            server.tally().count("part: " + part.outcome().word());
            mark.ifPresent(made -> checkMarked(part, made));
            Outcome truth = mark.map(made -> made.whole() ? Outcome.MARKED : Outcome.SCRAPPED)
                    .orElse(Outcome.FAILED);
            if (part.outcome() == Outcome.UNKNOWN) {
                server.insist(() -> resolve(part.id(), truth));
            } else {
                Invariant.REPORTS_ARE_TRUE.require(
                        part.outcome() == truth,
                        () -> "the head has made " + mark.map(Marks.Made::serial) + " of " + part);
            }
        }
        Invariant.REPORTS_ARE_TRUE.require(
                unrecorded.isEmpty(), () -> "the journal has no part for the marks " + unrecorded.keySet());
    }

    /** The late end of a mark that was given up is recorded as one that nobody asked for. No part goes with it. */
    void dismissUnasked() {
        server.get(Journal.class).unresolved().stream()
                .filter(part -> part.details().job().isEmpty()
                        && part.details().heads().contains(cell.witness(Family.E10).device))
                .forEach(part -> resolve(part.id(), Outcome.FAILED));
    }

    private List<Part> parts(String job) {
        List<Part> parts =
                server.get(Journal.class).find(PartQuery.all().withJob(job).after(lastPart));
        if (parts.stream().anyMatch(part -> part.outcome() == Outcome.MARKING)) {
            throw new CellwrightException(Reason.BUSY, "job " + job + " has ended, and still has a part in hand");
        }
        return parts;
    }

    private Part resolve(long part, Outcome outcome) {
        return server.get(Journal.class).resolve(part, outcome, "operator");
    }

    private void checkMarked(Part part, Marks.Made mark) {
        Invariant.NOTHING_HAPPENS_TWICE.require(
                markedRows.add(part.details().row()), () -> "this row was marked before: " + part);
        Invariant.NOTHING_HAPPENS_TWICE.require(
                !mark.place().isEmpty(), () -> "no start of its own has made " + mark.serial());
        for (Sight sight : mark.place()) {
            for (int channel = 1; channel <= 2; channel++) {
                long target = Long.parseLong(
                        part.variables().get(cell.witness(sight.family()).axis(channel)));
                Invariant.REPORTS_ARE_TRUE.require(
                        !sight.moves() && sight.isAt(channel, target),
                        () -> "the moves of " + part + " had succeeded, but at the mark's start there was " + sight);
            }
        }
    }
}
