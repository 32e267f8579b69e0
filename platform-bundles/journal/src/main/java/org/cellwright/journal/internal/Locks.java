package org.cellwright.journal.internal;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps stations out of each other's way until their transaction ends. Every transaction takes its locks in one order,
 * by kind and then by key, so none can deadlock. Names that share a key merely take turns. SQLite needs none of this.
 */
final class Locks {
    private enum Kind {
        PLANT(0),
        COUNTER(1),
        VALUE(2),
        PART(3);

        /** The high bits set these locks apart from those of other programs. */
        final int lockClass;

        Kind(int number) {
            lockClass = 0x43570000 + number;
        }
    }

    private Locks() {}

    /** Waits for all who take numbers or claim values, and keeps them waiting. */
    static void plant(Sql sql) throws SQLException {
        take(sql, Kind.PLANT, Map.of(0, true));
    }

    /** By name and not by row, because the row of a new counter or a new day is not there to be locked. */
    static void counters(Sql sql, List<String> names) throws SQLException {
        take(sql, Kind.PLANT, Map.of(0, false));
        Map<Integer, Boolean> keys = new HashMap<>();
        names.forEach(name -> keys.put(PartSearch.key(name).hashCode(), true));
        take(sql, Kind.COUNTER, keys);
    }

    /**
     * A part that would refuse this one has all the values of this one's combination, whatever it calls unique itself.
     * So the two meet if each locks its combination for itself and shares the locks of its other values.
     */
    static void values(Sql sql, Map<String, String> variables, Map<String, String> combination) throws SQLException {
        if (combination.isEmpty()) {
            return;
        }
        Map<Integer, Boolean> keys = new HashMap<>();
        variables.forEach((name, value) -> keys.merge(
                (PartSearch.key(name) + "=" + value).hashCode(), combination.containsKey(name), Boolean::logicalOr));
        take(sql, Kind.VALUE, keys);
    }

    static void part(Sql sql, long id) throws SQLException {
        take(sql, Kind.PART, Map.of(Long.hashCode(id), true));
    }

    private static void take(Sql sql, Kind kind, Map<Integer, Boolean> exclusiveByKey) throws SQLException {
        if (sql.dialect() == Dialect.SQLITE || exclusiveByKey.isEmpty()) {
            return;
        }
        int[] keys =
                exclusiveByKey.keySet().stream().mapToInt(key -> key).sorted().toArray();
        boolean[] exclusive = new boolean[keys.length];
        for (int i = 0; i < keys.length; i++) {
            exclusive[i] = requireNonNull(exclusiveByKey.get(keys[i]));
        }
        sql.execute(
                "SELECT CASE WHEN alone THEN pg_advisory_xact_lock(?, k) ELSE pg_advisory_xact_lock_shared(?, k) END"
                        + " FROM unnest(?::int[], ?::boolean[]) AS wanted(k, alone)",
                kind.lockClass,
                kind.lockClass,
                keys,
                exclusive);
    }
}
