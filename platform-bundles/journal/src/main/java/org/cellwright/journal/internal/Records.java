package org.cellwright.journal.internal;

import static java.util.Objects.requireNonNull;
import static org.cellwright.journal.internal.PartSearch.key;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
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

/** What is written for a part, within its caller's transaction. */
final class Records {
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

    Part open(PartDetails given, Numbering numbering, Set<String> unique) throws SQLException {
        CounterTable counters = new CounterTable(sql);
        Map<String, Long> values = new HashMap<>();
        for (CounterRule rule : numbering.counters()) {
            values.put(rule.name(), counters.next(rule, numbering.day()));
        }
        Map<String, String> variables = new LinkedHashMap<>(given.variables());
        variables.putAll(numbering.variables().apply(values));
        Map<String, String> combination = combination(variables, unique);
        refuseDuplicate(combination);

        PartDetails details = given.withVariables(variables);
        long id = addPart(details);
        for (CounterRule rule : numbering.counters()) {
            counters.take(writing, rule, numbering.day(), requireNonNull(values.get(rule.name())), id, details.user());
        }
        if (!combination.isEmpty()) {
            sql.update("INSERT INTO claim VALUES (?, ?)", claim(combination), id);
        }
        sql.update("INSERT INTO open_part VALUES (?, ?)", id, station);
        return addRecord(
                Kind.OPENED, part(id, details, Outcome.MARKING, Optional.empty(), Optional.empty(), List.of()));
    }

    Part close(Part part, Outcome outcome, Optional<String> error, Optional<Duration> duration, List<Reading> readings)
            throws SQLException {
        addReadings(part.id(), readings);
        return end(Kind.CLOSED, part(part.id(), part.details(), outcome, error, duration, readings));
    }

    Part addFailed(PartDetails details, String error, Duration duration, List<Reading> readings) throws SQLException {
        long id = addPart(details);
        addReadings(id, readings);
        return addRecord(
                Kind.FAILED, part(id, details, Outcome.FAILED, Optional.of(error), Optional.of(duration), readings));
    }

    Part addUnasked(String head) throws SQLException {
        PartDetails details = new PartDetails("", "", 0, "", "", Map.of(), List.of(head));
        return addRecord(
                Kind.UNASKED,
                part(addPart(details), details, Outcome.UNKNOWN, Optional.of(UNASKED), Optional.empty(), List.of()));
    }

    Part resolve(long id, Outcome outcome, String user, Set<Long> inHand) throws SQLException {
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
        return end(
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
    }

    private Part end(Kind kind, Part part) throws SQLException {
        addRecord(kind, part);
        sql.update("DELETE FROM open_part WHERE part_id = ?", part.id());
        if (part.outcome() == Outcome.FAILED) {
            sql.update("DELETE FROM claim WHERE part_id = ?", part.id());
        }
        return part;
    }

    /** Closes this station's open parts that nobody has in hand, and returns them. */
    List<Part> settle(Set<Long> inHand) throws SQLException {
        List<Part> settled = new ArrayList<>();
        for (long id : sql.query("SELECT part_id FROM open_part WHERE station = ?", row -> row.getLong(1), station)) {
            if (!inHand.contains(id)) {
                Part part =
                        PartSearch.find(sql, inHand, PartQuery.all().withId(id)).get(0);
                settled.add(end(
                        Kind.SETTLED,
                        part(id, part.details(), Outcome.UNKNOWN, Optional.of(UNCLOSED), Optional.empty(), List.of())));
            }
        }
        return settled;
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
            String values = combination.entrySet().stream()
                    .map(variable -> variable.getKey() + "=" + Words.quote(variable.getValue()))
                    .collect(Collectors.joining(", "));
            throw new CellwrightException(
                    Reason.DUPLICATE,
                    values + " must be unique, and the journal has it as part "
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

    private long addPart(PartDetails details) throws SQLException {
        long id = sql.number(
                "INSERT INTO part (uid, station, user_name, job, data_row, recipe, recipe_hash, heads)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?) RETURNING id",
                UUID.randomUUID().toString(),
                station,
                details.user(),
                details.job(),
                details.row(),
                details.recipe(),
                details.recipeHash(),
                String.join(",", details.heads()));
        int ordinal = 0;
        for (Map.Entry<String, String> variable : details.variables().entrySet()) {
            sql.update(
                    "INSERT INTO part_variable VALUES (?, ?, ?, ?, ?)",
                    id,
                    key(variable.getKey()),
                    ordinal++,
                    variable.getKey(),
                    variable.getValue());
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

    private Part part(
            long id,
            PartDetails details,
            Outcome outcome,
            Optional<String> error,
            Optional<Duration> duration,
            List<Reading> readings) {
        Optional<Duration> stored = duration.map(took -> Duration.ofMillis(took.toMillis()));
        return new Part(id, now, station, details, outcome, error, stored, Optional.empty(), readings);
    }

    private Part addRecord(Kind kind, Part part) throws SQLException {
        sql.update(
                "INSERT INTO record (uid, ordinal, kind, part_id, time_ms, station, resolved_by, outcome, error, duration_ms)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                UUID.randomUUID().toString(),
                SqlFeed.end(sql, station) + 1,
                kind.word(),
                part.id(),
                now.toEpochMilli(),
                station,
                part.resolvedBy().orElse(null),
                part.outcome().word(),
                part.error().orElse(null),
                part.duration().map(Duration::toMillis).orElse(null));
        return part;
    }
}
