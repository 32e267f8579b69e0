package org.cellwright.journal.internal;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.cellwright.journal.PartQuery;
import org.cellwright.journal.Reading;
import org.cellwright.journal.RecordFeed;

/** Reads parts, each with its latest record. */
final class PartSearch {
    /** How many parts with one value are counted to tell a rare value from a common one. */
    private static final int SAMPLE = 200;

    private static final String COLUMNS =
            "p.id, p.job, p.data_row, p.recipe, p.recipe_hash, p.heads, p.station, p.user_name,"
                    + " r.time_ms, r.resolved_by, r.outcome, r.error, r.duration_ms";

    private final Sql sql;
    private final Set<Long> inHand;
    private final StringBuilder conditions = new StringBuilder();
    private final List<Object> values = new ArrayList<>();
    private String source = "part p";
    private String order = "p.id";
    private boolean unmatched;

    private PartSearch(Sql sql, Set<Long> inHand) {
        this.sql = sql;
        this.inHand = inHand;
    }

    static List<Part> find(Sql sql, Set<Long> inHand, PartQuery query) throws SQLException {
        PartSearch search = new PartSearch(sql, inHand);
        search.havingAll(query.variables());
        query.id().ifPresent(id -> search.where("p.id = ?", id));
        query.job().ifPresent(job -> search.where("p.job = ?", job));
        query.outcome()
                .ifPresent(outcome -> search.ending(outcome, query.variables().isEmpty()));
        search.where(search.order + " > ?", query.afterId());
        search.where(search.order + " < ?", query.beforeId());
        if (query.value().isPresent()) {
            search.havingAny(query.value().get());
        }
        return search.run(query.limit(), query.fromEnd());
    }

    static List<Part> unresolved(Sql sql, Set<Long> inHand, String station) throws SQLException {
        PartSearch search = new PartSearch(sql, inHand);
        search.ending(Outcome.UNKNOWN, true);
        search.where("p.station = ?", station);
        return search.run(Integer.MAX_VALUE, false);
    }

    static Optional<Long> idOf(Sql sql, String partKey) throws SQLException {
        return sql.first("SELECT id FROM part WHERE uid = ?", row -> row.number(1), partKey);
    }

    /** Any part with these values that may carry a mark, whether or not its own recipe called them unique. */
    static Optional<Part> holderOf(Sql sql, Set<Long> inHand, Map<String, String> combination) throws SQLException {
        if (combination.isEmpty()) {
            return Optional.empty();
        }
        PartSearch search = new PartSearch(sql, inHand);
        search.havingAll(combination);
        search.where("r.outcome <> ?", Outcome.FAILED.word());
        return search.run(1, false).stream().findFirst();
    }

    /** A station's records behind a position, each with its part as it then was. */
    static List<RecordFeed.Entry> entries(Sql sql, String station, long after, int limit) throws SQLException {
        PartSearch search = new PartSearch(sql, Set.of());
        return sql.query(
                "SELECT " + COLUMNS + ", r.uid, r.ordinal, r.kind, p.uid AS part_uid FROM record r CROSS JOIN part p"
                        + " WHERE p.id = r.part_id AND r.station = ? AND r.ordinal > ? ORDER BY r.ordinal LIMIT ?",
                search::entry,
                station,
                after,
                limit);
    }

    static String key(String name) {
        return StoredText.indexed(name.toLowerCase(Locale.ROOT));
    }

    /** Walks the index of the rarest value: a part number may match a million parts, and a serial number one. */
    private void havingAll(Map<String, String> variables) throws SQLException {
        if (variables.isEmpty()) {
            return;
        }
        String rarest = rarest(variables);
        source = "part_variable v CROSS JOIN part p";
        order = "v.part_id";
        where(
                "p.id = v.part_id AND v.name_key = ? AND v.value = ?",
                key(rarest),
                StoredText.indexed(requireNonNull(variables.get(rarest))));
        variables.forEach((name, value) -> {
            if (!name.equals(rarest)) {
                where(
                        "(SELECT value FROM part_variable WHERE part_id = p.id AND name_key = ?) = ?",
                        key(name),
                        StoredText.indexed(value));
            }
        });
    }

    /** The index begins with the name. There are few names, so it is entered once for each. */
    private void havingAny(String value) throws SQLException {
        String indexed = StoredText.indexed(value);
        List<Object> names = new ArrayList<>();
        for (Optional<String> name = nameAfter(""); name.isPresent(); name = nameAfter(name.get())) {
            if (sql.first(
                            "SELECT 1 FROM part_variable WHERE name_key = ? AND value = ? LIMIT 1",
                            row -> true,
                            name.get(),
                            indexed)
                    .isPresent()) {
                names.add(name.get());
            }
        }
        unmatched |= names.isEmpty();
        String marks = String.join(", ", Collections.nCopies(names.size(), "?"));
        names.add(indexed);
        whereAmong(
                "(SELECT part_id FROM part_variable WHERE name_key IN (" + marks + ") AND value = ?)", names.toArray());
    }

    private Optional<String> nameAfter(String name) throws SQLException {
        return sql.first(
                "SELECT name_key FROM part_variable WHERE name_key > ? ORDER BY name_key LIMIT 1",
                row -> row.text(1),
                name);
    }

    /** With IN, PostgreSQL may walk through all parts. */
    private void whereAmong(String ids, Object... bound) {
        where(sql.dialect() == Dialect.SQLITE ? "p.id IN " + ids : "p.id = ANY (ARRAY" + ids + ")", bound);
    }

    private String rarest(Map<String, String> variables) throws SQLException {
        String rarest = variables.keySet().iterator().next();
        if (variables.size() == 1) {
            return rarest;
        }
        long fewest = SAMPLE;
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            long parts = sql.number(
                    "SELECT COUNT(*) FROM (SELECT 1 FROM part_variable WHERE name_key = ? AND value = ? LIMIT ?) s",
                    key(variable.getKey()),
                    StoredText.indexed(variable.getValue()),
                    fewest);
            if (parts < fewest) {
                fewest = parts;
                rarest = variable.getKey();
            }
            if (fewest == 0) {
                unmatched = true;
                break;
            }
        }
        return rarest;
    }

    private void ending(Outcome outcome, boolean onlyCondition) {
        String held = Stream.concat(Stream.of(0L), inHand.stream())
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "(", ")"));
        if (outcome == Outcome.MARKING) {
            where("r.outcome = 'marking' AND p.id IN " + held);
        } else if (outcome == Outcome.UNKNOWN) {
            where("(r.outcome = 'unknown' OR (r.outcome = 'marking' AND p.id NOT IN " + held + "))");
        } else {
            where("r.outcome = ?", outcome.word());
        }
        if (onlyCondition && outcome != Outcome.MARKED) {
            // These outcomes are rare, so their index beats a walk through all parts.
            String recorded = outcome == Outcome.MARKING ? Outcome.UNKNOWN.word() : outcome.word();
            String ids = "(SELECT part_id FROM record WHERE outcome = ? UNION SELECT part_id FROM open_part)";
            whereAmong(ids, recorded);
        }
    }

    private void where(String condition, Object... bound) {
        conditions.append(" AND ").append(condition);
        values.addAll(List.of(bound));
    }

    private List<Part> run(int limit, boolean fromEnd) throws SQLException {
        if (unmatched) {
            return List.of();
        }
        values.add(limit);
        // CROSS JOIN keeps either database to this order of tables.
        List<Part> parts = sql.query(
                "SELECT " + COLUMNS + " FROM " + source + " CROSS JOIN record r"
                        + " WHERE r.id = (SELECT MAX(id) FROM record WHERE part_id = p.id)" + conditions
                        + " ORDER BY " + order + (fromEnd ? " DESC" : "") + " LIMIT ?",
                row -> part(row, inHand.contains(row.number("id"))),
                values.toArray());
        parts.sort(Comparator.comparingLong(Part::id));
        return List.copyOf(parts);
    }

    private RecordFeed.Entry entry(Row row) throws SQLException {
        Part part = part(row, true);
        return new RecordFeed.Entry(
                row.text("uid"),
                row.number("ordinal"),
                RecordFeed.Kind.valueOf(row.text("kind").toUpperCase(Locale.ROOT)),
                part.time(),
                part.resolvedBy().orElse(part.details().user()),
                row.text("part_uid"),
                part);
    }

    private Part part(Row row, boolean held) throws SQLException {
        long id = row.number("id");
        String heads = row.text("heads");
        Outcome recorded = Outcome.parse(row.text("outcome"));
        return new Part(
                id,
                Instant.ofEpochMilli(row.number("time_ms")),
                row.text("station"),
                new PartDetails(
                        row.text("user_name"),
                        row.text("job"),
                        (int) row.number("data_row"),
                        row.text("recipe"),
                        row.text("recipe_hash"),
                        variables(id),
                        heads.isEmpty() ? List.of() : List.of(heads.split(",", -1))),
                recorded == Outcome.MARKING && !held ? Outcome.UNKNOWN : recorded,
                row.optionalText("error"),
                row.optionalNumber("duration_ms").map(Duration::ofMillis),
                row.optionalText("resolved_by"),
                recorded == Outcome.MARKING ? List.of() : readings(id));
    }

    private List<Reading> readings(long part) throws SQLException {
        return sql.query(
                "SELECT reader, expected, text_read FROM reading WHERE part_id = ? ORDER BY ordinal",
                row -> new Reading(row.text(1), row.text(2), row.optionalText("text_read")),
                part);
    }

    private Map<String, String> variables(long part) throws SQLException {
        Map<String, String> variables = new LinkedHashMap<>();
        sql.query(
                        "SELECT name, COALESCE(long_value, value) FROM part_variable WHERE part_id = ? ORDER BY ordinal",
                        row -> Map.entry(row.text(1), row.text(2)),
                        part)
                .forEach(variable -> variables.put(variable.getKey(), variable.getValue()));
        return variables;
    }
}
