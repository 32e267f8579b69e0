package org.cellwright.journal.internal;

import static java.util.Objects.requireNonNull;
import static org.cellwright.journal.internal.PartSearch.key;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.journal.CounterRule;
import org.cellwright.journal.Numbering;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Reading;
import org.cellwright.journal.RecordFeed.Kind;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is written for a part, within its caller's transaction. */
final class Records {
    private static final Logger LOG = LoggerFactory.getLogger(Records.class);

    private static final String UNCLOSED =
            Reason.STORAGE + ": The end of this part was never recorded; look at the part";

    private static final String UNASKED =
            Reason.DEVICE_ERROR + ": The head made a mark that this server did not start; look at the part";

    private final Database.Writing writing;
    private final Sql sql;
    private final String station;
    private final Instant now;

    Records(Database.Writing writing) {
        this.writing = writing;
        this.sql = writing.sql();
        this.station = writing.station();
        this.now = writing.now();
    }

    Part open(String partKey, PartDetails given, Numbering numbering, Set<String> unique) throws SQLException {
        Locks.counters(sql, numbering.counters().stream().map(CounterRule::name).toList());
        CounterTable counters = new CounterTable(sql);
        Map<String, Long> values = new HashMap<>();
        for (CounterRule rule : numbering.counters()) {
            values.put(rule.name(), counters.next(rule, numbering.day()));
        }
        Map<String, String> variables = new LinkedHashMap<>(given.variables());
        variables.putAll(numbering.variables().apply(values));
        Map<String, String> combination = combination(variables, unique);
        Locks.values(sql, variables, combination);
        refuseDuplicate(combination);

        PartDetails details = given.withVariables(variables);
        long id = addPart(partKey, details);
        for (CounterRule rule : numbering.counters()) {
            counters.take(writing, rule, numbering.day(), requireNonNull(values.get(rule.name())), id, details.user());
        }
        if (!combination.isEmpty()) {
            sql.update(
                    "INSERT INTO claim (combination, part_id, variables) VALUES (?, ?, ?)",
                    StoredText.indexed(claim(combination)),
                    id,
                    ordinals(variables, combination));
        }
        sql.update("INSERT INTO open_part VALUES (?, ?)", id, station);
        return addRecord(
                Kind.OPENED,
                new Part(
                        id,
                        now,
                        station,
                        details,
                        Outcome.MARKING,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        List.of()));
    }

    /** Adds the closing record, unless the part has it. */
    void closeOnce(long id, Fact.End end) throws SQLException {
        if (sql.number("SELECT COUNT(*) FROM record WHERE part_id = ? AND kind = ?", id, Kind.CLOSED.word()) == 0) {
            addReadings(id, end.readings());
            addRecord(Kind.CLOSED, id, end.outcome(), end.error(), Optional.of(end.took()), Optional.empty());
            release(sql, id, end.outcome());
        }
    }

    long addFailed(String partKey, PartDetails details, Fact.End end) throws SQLException {
        long id = addPart(partKey, details);
        addReadings(id, end.readings());
        return addRecord(Kind.FAILED, part(id, station, details, end)).id();
    }

    long addUnasked(String partKey, String head) throws SQLException {
        long id = addPart(partKey, unasked(0, now, station, head).details());
        return addRecord(Kind.UNASKED, unasked(id, now, station, head)).id();
    }

    static Part unasked(long id, Instant time, String station, String head) {
        PartDetails details = new PartDetails("", "", 0, "", "", Map.of(), List.of(head));
        return new Part(
                id,
                time,
                station,
                details,
                Outcome.UNKNOWN,
                Optional.of(UNASKED),
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    static Part part(long id, String station, PartDetails details, Fact.End end) {
        return new Part(
                id,
                end.time(),
                station,
                details,
                end.outcome(),
                end.error(),
                Optional.of(end.took()),
                Optional.empty(),
                end.readings());
    }

    Part resolve(long id, Outcome outcome, String user, Set<Long> inHand) throws SQLException {
        Locks.part(sql, id);
        Part part = PartSearch.find(sql, inHand, PartQuery.all().withId(id)).stream()
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND, "The journal has no part " + id + "; see journal:find --outcome unknown"));
        if (part.outcome() != Outcome.UNKNOWN && !(part.outcome() == Outcome.MARKED && outcome == Outcome.SCRAPPED)) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT,
                    "Part " + id + " is " + part.outcome().word()
                            + part.resolvedBy()
                                    .map(who -> ", as " + who + " decided")
                                    .orElse("")
                            + "; only an unknown part can be resolved, or a marked one scrapped");
        }
        if (sql.number("SELECT COUNT(*) FROM open_part WHERE part_id = ? AND station <> ?", id, station) > 0) {
            throw new CellwrightException(
                    Reason.BUSY,
                    "The station " + part.station() + " may still be marking part " + id + "; resolve it there");
        }
        Part resolved = addRecord(
                Kind.RESOLVED,
                new Part(
                        id,
                        now,
                        part.station(),
                        part.details(),
                        outcome,
                        part.error(),
                        part.duration(),
                        Optional.of(user),
                        part.readings()));
        release(sql, id, outcome);
        return resolved;
    }

    /** Follows a record that ends a part. */
    static void release(Sql sql, long id, Outcome outcome) throws SQLException {
        sql.update("DELETE FROM open_part WHERE part_id = ?", id);
        if (outcome == Outcome.FAILED) {
            sql.update("DELETE FROM claim WHERE part_id = ?", id);
        }
    }

    /** Closes this station's open parts that nobody has in hand, and returns how many there were. */
    int settle(Set<Long> inHand) throws SQLException {
        List<Long> lost = sql.query(
                "SELECT part_id FROM open_part WHERE station = ? ORDER BY part_id", row -> row.number(1), station);
        lost.removeAll(inHand);
        for (long id : lost) {
            addRecord(Kind.SETTLED, id, Outcome.UNKNOWN, Optional.of(UNCLOSED), Optional.empty(), Optional.empty());
            release(sql, id, Outcome.UNKNOWN);
            LOG.warn("Part {} has no recorded end, and is unknown", id);
        }
        return lost.size();
    }

    static String describe(Map<String, String> combination) {
        return combination.entrySet().stream()
                .map(variable -> variable.getKey() + "=" + Words.quote(variable.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** Which of a part's variables make its combination. */
    private static String ordinals(Map<String, String> variables, Map<String, String> combination) {
        List<String> names = List.copyOf(variables.keySet());
        return combination.keySet().stream()
                .map(name -> Integer.toString(names.indexOf(name)))
                .collect(Collectors.joining(","));
    }

    private static Map<String, String> combination(Map<String, String> variables, Set<String> unique) {
        Map<String, String> combination = new TreeMap<>(Comparator.comparing(PartSearch::key));
        for (String name : unique) {
            Map.Entry<String, String> variable = variables.entrySet().stream()
                    .filter(candidate -> key(candidate.getKey()).equals(key(name)))
                    .findFirst()
                    .orElseThrow(() -> new CellwrightException(
                            Reason.INVALID_INPUT, "The unique variable " + Words.quote(name) + " has no value"));
            combination.put(variable.getKey(), variable.getValue());
        }
        return combination;
    }

    private void refuseDuplicate(Map<String, String> combination) throws SQLException {
        Optional<Part> holder = PartSearch.holderOf(sql, Set.of(), combination);
        if (holder.isPresent()) {
            throw new CellwrightException(
                    Reason.DUPLICATE,
                    describe(combination) + " must be unique, and the journal has it as part "
                            + holder.get().id());
        }
    }

    /** Each text has its length in front, so that no value can pass for a separator. */
    private static String claim(Map<String, String> sorted) {
        return sorted.entrySet().stream()
                .flatMap(variable -> Stream.of(key(variable.getKey()), variable.getValue()))
                .map(text -> text.length() + ":" + text)
                .collect(Collectors.joining(" "));
    }

    private long addPart(String partKey, PartDetails details) throws SQLException {
        long id = sql.number(
                "INSERT INTO part (uid, station, user_name, job, data_row, recipe, recipe_hash, heads)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?) RETURNING id",
                partKey,
                station,
                details.user(),
                details.job(),
                details.row(),
                details.recipe(),
                details.recipeHash(),
                String.join(",", details.heads()));
        int ordinal = 0;
        for (Map.Entry<String, String> variable : details.variables().entrySet()) {
            String value = variable.getValue();
            String indexed = StoredText.indexed(value);
            sql.update(
                    "INSERT INTO part_variable VALUES (?, ?, ?, ?, ?, ?)",
                    id,
                    key(variable.getKey()),
                    ordinal++,
                    variable.getKey(),
                    indexed,
                    indexed.equals(value) ? null : value);
        }
        return id;
    }

    private void addReadings(long id, List<Reading> readings) throws SQLException {
        int ordinal = 0;
        for (Reading reading : readings) {
            sql.update(
                    "INSERT INTO reading VALUES (?, ?, ?, ?, ?, ?)",
                    id,
                    ordinal++,
                    reading.reader(),
                    reading.expected(),
                    reading.text().orElse(null),
                    reading.result());
        }
    }

    private Part addRecord(Kind kind, Part part) throws SQLException {
        addRecord(kind, part.id(), part.outcome(), part.error(), part.duration(), part.resolvedBy());
        return part;
    }

    private void addRecord(
            Kind kind,
            long part,
            Outcome outcome,
            Optional<String> error,
            Optional<Duration> duration,
            Optional<String> resolvedBy)
            throws SQLException {
        sql.update(
                "INSERT INTO record (uid, kind, part_id, time_ms, resolved_by, outcome, error, duration_ms, station, ordinal)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, (SELECT COALESCE(MAX(ordinal), 0) + 1 FROM record WHERE station = ?))",
                UUID.randomUUID().toString(),
                kind.word(),
                part,
                now.toEpochMilli(),
                resolvedBy.orElse(null),
                outcome.word(),
                error.orElse(null),
                duration.map(Duration::toMillis).orElse(null),
                station,
                station);
    }
}
