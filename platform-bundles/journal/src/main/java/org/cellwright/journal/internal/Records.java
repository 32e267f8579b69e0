package org.cellwright.journal.internal;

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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Serial;

/** What is written for a part, within its caller's transaction. */
final class Records {
    private static final String UNCLOSED =
            Reason.STORAGE + ": The end of this part was never recorded; look at the part";

    private final Sql sql;
    private final String station;
    private final Instant now;

    Records(Sql sql, String station, Instant now) {
        this.sql = sql;
        this.station = station;
        this.now = Instant.ofEpochMilli(now.toEpochMilli());
    }

    Part open(PartDetails given, List<Serial> serials, Set<String> unique) throws SQLException {
        Map<String, Long> counts = new HashMap<>();
        Map<String, String> variables = new LinkedHashMap<>(given.variables());
        for (Serial serial : serials) {
            Long count = counts.get(key(serial.counter()));
            if (count == null) {
                count = take(serial.counter());
                counts.put(key(serial.counter()), count);
            }
            variables.put(serial.variable(), serial.format(count));
        }
        Map<String, String> combination = combination(variables, unique);
        refuseDuplicate(combination);

        PartDetails details = given.withVariables(variables);
        long id = addPart(details);
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            sql.update("INSERT INTO counter_use VALUES (?, ?, ?)", count.getKey(), count.getValue(), id);
        }
        if (!combination.isEmpty()) {
            sql.update("INSERT INTO claim VALUES (?, ?)", claim(combination), id);
        }
        sql.update("INSERT INTO open_part VALUES (?, ?)", id, station);
        return addRecord(id, details, Outcome.MARKING, Optional.empty(), Optional.empty());
    }

    Part close(Part part, Outcome outcome, Optional<String> error, Optional<Duration> duration) throws SQLException {
        Part closed = addRecord(part.id(), part.details(), outcome, error, duration);
        sql.update("DELETE FROM open_part WHERE part_id = ?", part.id());
        if (outcome == Outcome.FAILED) {
            sql.update("DELETE FROM claim WHERE part_id = ?", part.id());
        }
        return closed;
    }

    Part addFailed(PartDetails details, String error, Duration duration) throws SQLException {
        return addRecord(addPart(details), details, Outcome.FAILED, Optional.of(error), Optional.of(duration));
    }

    /** Closes this station's open parts that nobody has in hand, and returns them. */
    List<Part> settle(Set<Long> inHand) throws SQLException {
        List<Part> settled = new ArrayList<>();
        for (long id : sql.query("SELECT part_id FROM open_part WHERE station = ?", row -> row.getLong(1), station)) {
            if (!inHand.contains(id)) {
                Part part =
                        PartSearch.find(sql, inHand, PartQuery.all().withId(id)).get(0);
                settled.add(close(part, Outcome.UNKNOWN, Optional.of(UNCLOSED), Optional.empty()));
            }
        }
        return settled;
    }

    private long take(String counter) throws SQLException {
        return sql.number(
                "INSERT INTO counter VALUES (?, 1) ON CONFLICT (name_key)"
                        + " DO UPDATE SET last_count = counter.last_count + 1 RETURNING last_count",
                key(counter));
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
                "INSERT INTO part (job, data_row, recipe, recipe_hash, heads) VALUES (?, ?, ?, ?, ?) RETURNING id",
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

    private Part addRecord(
            long id, PartDetails details, Outcome outcome, Optional<String> error, Optional<Duration> duration)
            throws SQLException {
        Optional<Long> millis = duration.map(Duration::toMillis);
        sql.update(
                "INSERT INTO record (part_id, time_ms, station, user_name, outcome, error, duration_ms)"
                        + " VALUES (?, ?, ?, ?, ?, ?, ?)",
                id,
                now.toEpochMilli(),
                station,
                details.user(),
                outcome.word(),
                error.orElse(null),
                millis.orElse(null));
        return new Part(id, now, station, details, outcome, error, millis.map(Duration::ofMillis));
    }
}
