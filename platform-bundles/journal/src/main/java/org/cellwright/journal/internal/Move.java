package org.cellwright.journal.internal;

import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntConsumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.JournalMove;
import org.cellwright.journal.StoredJob;

/**
 * Copies an old journal into the shared database in short transactions, so that the plant goes on marking. Counters go
 * first, so that no station takes a number that is about to arrive. Each step adds only what is missing.
 */
final class Move {
    private static final int BATCH = 100;

    private final OldJournal old;
    private final SharedDatabase shared;
    private final IntConsumer progress;
    private long parts;
    private long records;
    private long jobs;

    private Move(OldJournal old, SharedDatabase shared, IntConsumer progress) {
        this.old = old;
        this.shared = shared;
        this.progress = progress;
    }

    static JournalMove.Report run(Path file, SharedDatabase shared, LocalDate today, IntConsumer progress) {
        try (OldJournal old = OldJournal.open(file)
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND, "There is no journal in " + file + ", so there is nothing to move"))) {
            return new Move(old, shared, progress).run(file, today);
        }
    }

    private JournalMove.Report run(Path file, LocalDate today) {
        progress.accept(0);
        old.indexUses();
        long counters = alone(writing -> new MovedCounters(old, writing).merge(today));
        moveRecords();
        moveJobs();
        shared.reconsider();
        return new JournalMove.Report(file, parts, records, jobs, counters, shared.write(Conflicts::describe));
    }

    private void moveRecords() {
        long last = old.lastId("record");
        List<OldJournal.Entry> batch = old.entries(0, BATCH);
        while (!batch.isEmpty()) {
            List<OldJournal.Entry> entries = batch;
            OldJournal.Entry end = entries.get(entries.size() - 1);
            if (!shared.read(sql -> OldJournal.has(sql, end))) {
                MovedParts.Added added = alone(writing -> new MovedParts(old, writing).add(entries));
                parts += added.parts();
                records += added.records();
            }
            progress.accept((int) (99 * end.id() / last));
            batch = old.entries(end.id(), BATCH);
        }
    }

    /** One at a time, since a job's rows may be large. */
    private void moveJobs() {
        List<OldJournal.JobEntry> next = old.jobEntries(0, 1);
        while (!next.isEmpty()) {
            OldJournal.JobEntry entry = next.get(0);
            if (!shared.read(sql -> SqlJobStore.has(sql, entry.job(), entry.uid()))) {
                jobs += shared.write(writing -> addJobRecord(writing, entry));
            }
            progress.accept(99);
            next = old.jobEntries(entry.id(), 1);
        }
    }

    /** Returns 1 if the job is new. */
    private int addJobRecord(Database.Writing writing, OldJournal.JobEntry entry) throws SQLException {
        Sql sql = writing.sql();
        if (SqlJobStore.has(sql, entry.job(), entry.uid())) {
            return 0;
        }
        boolean known = sql.number("SELECT COUNT(*) FROM job WHERE id = ?", entry.job()) > 0;
        Optional<StoredJob> ended = known
                ? Optional.of(SqlJobStore.job(sql, entry.job()))
                        .filter(job -> job.state().isFinal())
                : Optional.empty();
        if (!known) {
            addJob(writing, List.of(entry.job()));
        }
        String columns = "uid, job_id, time_ms, user_name, state, message";
        old.copy(
                "SELECT " + columns + " FROM job_record WHERE id = ?",
                List.of(entry.id()),
                sql,
                "INSERT INTO job_record (" + columns + ") VALUES (?, ?, ?, ?, ?, ?)");
        if (ended.isPresent()) {
            // It has gone on in both databases, and must not come to life again.
            StoredJob job = ended.get();
            SqlJobStore.addRecord(
                    sql,
                    new Fact.JobChanged(
                            UUID.randomUUID().toString(),
                            writing.now(),
                            job.id(),
                            job.state(),
                            job.user(),
                            job.message()));
        }
        return known ? 0 : 1;
    }

    private void addJob(Database.Writing writing, List<Object> id) throws SQLException {
        Sql sql = writing.sql();
        old.copy(
                "SELECT hash, content FROM recipe WHERE hash = (SELECT recipe_hash FROM job WHERE id = ?)",
                id,
                sql,
                "INSERT INTO recipe VALUES (?, ?) ON CONFLICT DO NOTHING");
        String columns = "id, time_ms, user_name, recipe, recipe_file, recipe_hash, parts";
        old.copy(
                "SELECT " + columns + " FROM job WHERE id = ?",
                id,
                sql,
                "INSERT INTO job (station, " + columns + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                writing.station());
        old.copy(
                "SELECT job_id, content FROM job_rows WHERE job_id = ?", id, sql, "INSERT INTO job_rows VALUES (?, ?)");
        old.copy(
                "SELECT request_key, fingerprint, job_id FROM job_request WHERE job_id = ?",
                id,
                sql,
                "INSERT INTO job_request VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                writing.station());
    }

    private <T> T alone(Database.Addition<T> addition) {
        return shared.write(writing -> {
            Locks.plant(writing.sql());
            return addition.addTo(writing);
        });
    }
}
