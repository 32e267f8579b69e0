package org.cellwright.journal.internal;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cellwright.api.text.Words;

/** Merges an old journal's counters into the shared ones, within its caller's transaction. */
record MovedCounters(OldJournal old, Database.Writing writing) {
    private record Kind(String name, String alphabet, String restart, long first) {
        String describe() {
            return "alphabet: " + Words.quote(alphabet) + " and restart: " + restart;
        }
    }

    private static final String KINDS = "SELECT name_key, alphabet, restart, first_value FROM counter_kind";

    /** Returns how many counters have risen. */
    long merge(LocalDate today) throws SQLException {
        Sql sql = writing.sql();
        CounterTable table = new CounterTable(sql);
        Map<String, Long> onlySet = new HashMap<>();
        List<Kind> kinds = old.query(KINDS, MovedCounters::kind);
        for (Kind kind : kinds) {
            if (merge(kind)) {
                table.stored(kind.name(), "").ifPresent(next -> onlySet.put(kind.name(), next));
            }
        }
        Set<String> raised = new HashSet<>();
        for (OldJournal.Count count : old.counts()) {
            if (table.raise(count.name(), count.period(), count.next())) {
                raised.add(count.name());
                if (kinds.stream().noneMatch(kind -> kind.name().equals(count.name()))) {
                    onlySet.put(count.name(), count.next());
                }
            }
        }
        // One side may have only set a counter that restarts on the other. That value was meant for its next use.
        for (Map.Entry<String, Long> set : onlySet.entrySet()) {
            table.raise(set.getKey(), table.status(set.getKey(), today).period(), set.getValue());
        }
        String columns = "name_key, period, from_value, to_value, time_ms, user_name, cause";
        old.copy(
                "SELECT " + columns + ", " + columns + " FROM counter_skip ORDER BY id",
                List.of(),
                sql,
                "INSERT INTO counter_skip (station, " + columns + ") SELECT ?, ?, ?, ?, ?, ?, ?, ? WHERE NOT EXISTS"
                        + " (SELECT 1 FROM counter_skip WHERE (" + columns + ") = (?, ?, ?, ?, ?, ?, ?))",
                writing.station());
        return raised.size();
    }

    /** Returns whether the plant had never used this counter. */
    private boolean merge(Kind kind) throws SQLException {
        Optional<Kind> there = writing.sql().first(KINDS + " WHERE name_key = ?", MovedCounters::kind, kind.name());
        if (there.isEmpty()) {
            writing.sql()
                    .update(
                            "INSERT INTO counter_kind VALUES (?, ?, ?, ?)",
                            kind.name(),
                            kind.alphabet(),
                            kind.restart(),
                            kind.first());
        } else if (!there.get().describe().equals(kind.describe())) {
            Conflicts.add(
                    writing,
                    "The counter " + kind.name() + " had " + kind.describe() + " here, and keeps the plant's "
                            + there.get().describe()
                            + "; give this station's recipes another counter, set past their last number");
        }
        return there.isEmpty();
    }

    private static Kind kind(Row row) throws SQLException {
        return new Kind(row.text(1), row.text(2), row.text(3), row.number(4));
    }
}
