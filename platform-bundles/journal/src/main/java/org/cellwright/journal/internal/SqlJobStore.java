package org.cellwright.journal.internal;

import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.journal.JobState;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.StoredJob;

/** Stores jobs. How far one has come is read from its parts, so that the two cannot disagree after a kill.
 *
 * @param running the jobs that this server has started and not ended
 */
record SqlJobStore(Supplier<Database> database, Supplier<String> station, Clock clock, Set<String> running)
        implements JobStore {
    private static final String JOBS =
            "SELECT j.id, j.time_ms, j.station, j.user_name, j.recipe, j.parts, s.state, s.message"
                    + " FROM job j CROSS JOIN job_record s"
                    + " WHERE s.id = (SELECT MAX(id) FROM job_record WHERE job_id = j.id)";

    @Override
    public void add(String id, String user, RecipeText recipe, int parts, byte[] rows, Optional<RequestKey> request) {
        database.get().write(writing -> {
            Sql sql = writing.sql();
            sql.update("INSERT INTO recipe VALUES (?, ?) ON CONFLICT DO NOTHING", recipe.hash(), recipe.text());
            sql.update(
                    "INSERT INTO job (id, time_ms, station, user_name, recipe, recipe_file, recipe_hash, parts)"
                            + " VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                    id,
                    writing.now().toEpochMilli(),
                    writing.station(),
                    user,
                    recipe.name(),
                    recipe.file(),
                    recipe.hash(),
                    parts);
            sql.update("INSERT INTO job_rows VALUES (?, ?)", id, rows);
            if (request.isPresent()) {
                addRequest(writing, id, request.get());
            }
            addRecord(sql, changed(id, JobState.RUNNING, user, ""));
            return true;
        });
        running.add(id);
    }

    @Override
    public Optional<Requested> requested(String key) {
        String here = station.get();
        return database.get().read(sql -> requested(sql, here, key));
    }

    @Override
    public void change(String id, JobState state, String user, String message) {
        Fact.JobChanged change = changed(id, state, user, message);
        if (state != JobState.RUNNING && running.remove(id)) {
            // The end of a run is a fact. Any other change is a request, which the database may refuse.
            database.get().deliver(change);
            return;
        }
        database.get().write(change::addTo);
        if (state == JobState.RUNNING) {
            running.add(id);
        }
    }

    static void changeOnce(Database.Writing writing, Fact.JobChanged change) throws SQLException {
        String id = change.job();
        if (has(writing.sql(), id, change.uid())) {
            return;
        }
        StoredJob job = job(writing.sql(), id);
        if (job.state().isFinal()) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, "Job " + id + " is " + job.state().word() + " already");
        } else if (!job.station().equals(writing.station())) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, "Job " + id + " belongs to the station " + job.station() + "; do this there");
        }
        addRecord(writing.sql(), change);
    }

    static boolean has(Sql sql, String job, String recordUid) throws SQLException {
        return sql.number("SELECT COUNT(*) FROM job_record WHERE job_id = ? AND uid = ?", job, recordUid) > 0;
    }

    @Override
    public StoredJob job(String id) {
        return database.get().read(sql -> job(sql, id));
    }

    @Override
    public List<StoredJob> list(int newest) {
        String here = station.get();
        return database.get()
                .read(sql -> sql.query(
                        JOBS + " AND j.station = ? AND (s.state NOT IN ('done', 'aborted') OR j.ordinal IN"
                                + " (SELECT ordinal FROM job WHERE station = ? ORDER BY ordinal DESC LIMIT ?)) ORDER BY j.ordinal",
                        row -> job(sql, row),
                        here,
                        here,
                        newest));
    }

    @Override
    public RecipeText recipe(String id) {
        return one(
                id,
                database.get()
                        .read(sql -> sql.query(
                                "SELECT j.recipe, j.recipe_file, r.hash, r.content FROM job j JOIN recipe r ON r.hash = j.recipe_hash WHERE j.id = ?",
                                row -> new RecipeText(row.text(1), row.text(2), row.text(3), row.text(4)),
                                id)));
    }

    @Override
    public byte[] rows(String id) {
        return one(
                id,
                database.get()
                        .read(sql ->
                                sql.query("SELECT content FROM job_rows WHERE job_id = ?", row -> row.bytes(1), id)));
    }

    static StoredJob job(Sql sql, String id) throws SQLException {
        return one(id, sql.query(JOBS + " AND j.id = ?", row -> job(sql, row), id));
    }

    private static StoredJob job(Sql sql, Row row) throws SQLException {
        String id = row.text("id");
        return new StoredJob(
                id,
                Instant.ofEpochMilli(row.number("time_ms")),
                row.text("station"),
                row.text("user_name"),
                row.text("recipe"),
                (int) row.number("parts"),
                JobState.valueOf(row.text("state").toUpperCase(Locale.ROOT)),
                row.text("message"),
                done(sql, id),
                // Nothing follows a record that scraps a part.
                (int) sql.number(
                        "SELECT COUNT(*) FROM record r CROSS JOIN part p"
                                + " WHERE r.outcome = 'scrapped' AND p.id = r.part_id AND p.job = ?",
                        id));
    }

    /** Rows are made in order, so the last row tells. Its last part may be a failed one behind one that was resolved. */
    private static int done(Sql sql, String id) throws SQLException {
        return sql
                .query(
                        "SELECT data_row, (SELECT outcome FROM record WHERE part_id = p.id ORDER BY id DESC LIMIT 1)"
                                + " FROM part p WHERE job = ? AND data_row = (SELECT MAX(data_row) FROM part WHERE job = ?)",
                        row -> (int) row.number(1)
                                - (Set.of("marked", "scrapped").contains(row.text(2)) ? 0 : 1),
                        id,
                        id)
                .stream()
                .reduce(0, Math::max);
    }

    private static Optional<Requested> requested(Sql sql, String station, String key) throws SQLException {
        return sql.first(
                "SELECT job_id, fingerprint FROM job_request WHERE station = ? AND request_key = ?",
                row -> new Requested(row.text(1), row.text(2)),
                station,
                StoredText.indexed(key));
    }

    private static void addRequest(Database.Writing writing, String id, RequestKey request) throws SQLException {
        Optional<Requested> earlier = requested(writing.sql(), writing.station(), request.key());
        if (earlier.isPresent()) {
            throw new CellwrightException(
                    Reason.DUPLICATE,
                    "The key " + Words.quote(request.key()) + " has started job "
                            + earlier.get().job());
        }
        writing.sql()
                .update(
                        "INSERT INTO job_request VALUES (?, ?, ?, ?)",
                        writing.station(),
                        StoredText.indexed(request.key()),
                        request.fingerprint(),
                        id);
    }

    private Fact.JobChanged changed(String id, JobState state, String user, String message) {
        return new Fact.JobChanged(
                UUID.randomUUID().toString(), Instant.ofEpochMilli(clock.millis()), id, state, user, message);
    }

    static void addRecord(Sql sql, Fact.JobChanged change) throws SQLException {
        sql.update(
                "INSERT INTO job_record (uid, job_id, time_ms, user_name, state, message) VALUES (?, ?, ?, ?, ?, ?)",
                change.uid(),
                change.job(),
                change.time().toEpochMilli(),
                change.user(),
                change.state().word(),
                change.message());
    }

    private static <T> T one(String id, List<T> found) {
        if (found.isEmpty()) {
            throw new CellwrightException(Reason.NOT_FOUND, "There is no job " + Words.quote(id) + "; see job:list");
        }
        return found.get(0);
    }
}
