package org.cellwright.journal.internal;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.RecordFeed;

/** Copies some of an old journal's records, with their parts, within its caller's transaction. */
record MovedParts(OldJournal old, Database.Writing writing) {
    record Added(long parts, long records) {}

    private record Claim(String combination, Set<String> ordinals) {}

    Added add(List<OldJournal.Entry> entries) throws SQLException {
        Sql sql = writing.sql();
        long parts = 0;
        long first = SqlFeed.end(sql, writing.station());
        List<OldJournal.Entry> added = new ArrayList<>();
        for (OldJournal.Entry entry : entries) {
            Optional<Long> known = PartSearch.idOf(sql, entry.partKey());
            if (known.isEmpty()) {
                parts++;
            } else if (OldJournal.has(sql, entry)) {
                continue;
            }
            added.add(entry);
            addRecord(entry, known.isPresent() ? known.get() : addPart(entry), first + added.size());
        }
        advanceConsumers(added, first);
        return new Added(parts, added.size());
    }

    private long addPart(OldJournal.Entry entry) throws SQLException {
        Sql sql = writing.sql();
        List<Object> part = List.of(entry.part());
        String columns = "uid, user_name, job, data_row, recipe, recipe_hash, heads";
        old.copy(
                "SELECT " + columns + " FROM part WHERE id = ?",
                part,
                sql,
                "INSERT INTO part (station, " + columns + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                writing.station());
        long id = PartSearch.idOf(sql, entry.partKey()).orElseThrow();
        old.copy("SELECT id, station FROM part WHERE id = ?", part, sql, "INSERT INTO moved_part VALUES (?, ?, ?)", id);
        // Before its variables are there, or the part would find itself.
        for (Claim claim : old.query(
                "SELECT combination, variables FROM claim WHERE part_id = ?",
                row -> new Claim(row.text(1), Set.of(row.text(2).split(",", -1))),
                entry.part())) {
            addClaim(entry, claim, id);
        }
        old.copy(
                "SELECT name_key, ordinal, name, value, long_value FROM part_variable WHERE part_id = ?",
                part,
                sql,
                "INSERT INTO part_variable VALUES (?, ?, ?, ?, ?, ?)",
                id);
        old.copy(
                "SELECT name_key, period, taken, name_key, period, taken FROM uses WHERE part_id = ?",
                part,
                sql,
                "INSERT INTO counter_use (part_id, name_key, period, taken, rival) VALUES (?, ?, ?, ?,"
                        + " (SELECT COUNT(*) FROM counter_use WHERE name_key = ? AND period = ? AND taken = ?))",
                id);
        // Only a part that is open for good; one whose end comes in the next batch must not be settled meanwhile.
        if (!old.query("SELECT 1 FROM open_part WHERE part_id = ?", row -> true, entry.part())
                .isEmpty()) {
            sql.update("INSERT INTO open_part VALUES (?, ?)", id, writing.station());
        }
        return id;
    }

    private void addClaim(OldJournal.Entry entry, Claim claim, long id) throws SQLException {
        Sql sql = writing.sql();
        Map<String, String> combination = new LinkedHashMap<>();
        old
                .query(
                        "SELECT ordinal, name, COALESCE(long_value, value) FROM part_variable WHERE part_id = ? ORDER BY ordinal",
                        row -> List.of(row.text(1), row.text(2), row.text(3)),
                        entry.part())
                .stream()
                .filter(variable -> claim.ordinals().contains(variable.get(0)))
                .forEach(variable -> combination.put(variable.get(1), variable.get(2)));
        Optional<Part> holder = PartSearch.holderOf(sql, Set.of(), combination);
        if (holder.isPresent()) {
            Conflicts.add(
                    writing,
                    Records.describe(combination) + " should be unique, and is on part " + id + " (here " + entry.part()
                            + ") and on part " + holder.get().id() + " of the station "
                            + holder.get().station());
        }
        sql.update(
                "INSERT INTO claim (combination, part_id, variables, rival) VALUES (?, ?, ?,"
                        + " (SELECT COALESCE(MAX(rival) + 1, 0) FROM claim WHERE combination = ?))",
                claim.combination(),
                id,
                String.join(",", new TreeSet<>(claim.ordinals())),
                claim.combination());
    }

    private void addRecord(OldJournal.Entry entry, long part, long ordinal) throws SQLException {
        Sql sql = writing.sql();
        List<String> told = old.query(
                        "SELECT kind, outcome FROM record WHERE id = ?",
                        row -> List.of(row.text(1), row.text(2)),
                        entry.id())
                .get(0);
        boolean opening = told.get(0).equals(RecordFeed.Kind.OPENED.word());
        String outcome = told.get(1);
        if (!opening) {
            reportContradiction(entry, part, outcome);
            old.copy(
                    "SELECT ordinal, reader, expected, text_read, result FROM reading WHERE part_id = ?",
                    List.of(entry.part()),
                    sql,
                    "INSERT INTO reading VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                    part);
        }
        String columns = "uid, time_ms, kind, resolved_by, outcome, error, duration_ms";
        old.copy(
                "SELECT " + columns + " FROM record WHERE id = ?",
                List.of(entry.id()),
                sql,
                "INSERT INTO record (part_id, station, ordinal, " + columns + ") VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                part,
                writing.station(),
                ordinal);
        if (!opening) {
            Records.release(sql, part, Outcome.parse(outcome));
        }
    }

    /** A part that was moved before may have been decided in the shared database since. */
    private void reportContradiction(OldJournal.Entry entry, long part, String outcome) throws SQLException {
        record Decision(String uid, String outcome) {}
        Optional<Decision> decided = writing.sql()
                .first(
                        "SELECT uid, outcome FROM record WHERE id = (SELECT MAX(id) FROM record WHERE part_id = ?) AND resolved_by IS NOT NULL AND outcome <> ?",
                        row -> new Decision(row.text(1), row.text(2)),
                        part,
                        outcome);
        if (decided.isPresent()
                && old.query(
                                "SELECT 1 FROM record WHERE part_id = ? AND uid = ?",
                                row -> true,
                                entry.part(),
                                decided.get().uid())
                        .isEmpty()) {
            Conflicts.add(
                    writing,
                    "Part " + part + " (here " + entry.part() + ") was resolved as "
                            + decided.get().outcome() + " in the shared database, and now reads as " + outcome
                            + ", as it does here");
        }
    }

    /** A consumer that had everything before these records passes over those that it had in the old journal. */
    private void advanceConsumers(List<OldJournal.Entry> added, long first) throws SQLException {
        for (String name : old.query("SELECT DISTINCT name FROM consumer", row -> row.text(1))) {
            Map<String, Long> reached = new HashMap<>();
            old.query(
                            "SELECT station, reached FROM consumer WHERE name = ?",
                            row -> Map.entry(row.text(1), row.number(2)),
                            name)
                    .forEach(position -> reached.put(position.getKey(), position.getValue()));
            long had = added.stream()
                    .takeWhile(entry -> entry.ordinal() <= reached.getOrDefault(entry.station(), 0L))
                    .count();
            if (SqlFeed.position(writing.sql(), writing.station(), name) == first) {
                SqlFeed.advance(writing.sql(), writing.station(), name, first + had);
            }
        }
    }
}
