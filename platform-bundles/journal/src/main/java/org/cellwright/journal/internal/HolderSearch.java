package org.cellwright.journal.internal;

import static java.util.Objects.requireNonNull;

import java.sql.SQLException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cellwright.journal.Part;

/** Looks up many combinations at once. Nearly all have a value that was never marked, which the index alone tells. */
final class HolderSearch {
    private static final int BATCH = 100;

    private static final String KNOWN = "SELECT given.column1 FROM (VALUES "
            + String.join(", ", Collections.nCopies(BATCH, "(?)"))
            + ") given WHERE EXISTS (SELECT 1 FROM part_variable WHERE name_key = ? AND value = given.column1)";

    private HolderSearch() {}

    static Map<Integer, Part> find(Sql sql, Set<Long> inHand, List<Map<String, String>> combinations)
            throws SQLException {
        List<Integer> open = IntStream.range(0, combinations.size()).boxed().toList();
        for (String name :
                combinations.isEmpty() ? Set.<String>of() : combinations.get(0).keySet()) {
            IntFunction<String> value = index ->
                    StoredText.indexed(requireNonNull(combinations.get(index).get(name)));
            Set<String> known =
                    known(sql, name, open.stream().map(value::apply).distinct().toList());
            open = open.stream()
                    .filter(index -> known.contains(value.apply(index)))
                    .toList();
        }
        Map<Integer, Part> holders = new TreeMap<>();
        for (int index : open) {
            PartSearch.holderOf(sql, inHand, combinations.get(index)).ifPresent(part -> holders.put(index, part));
        }
        return holders;
    }

    private static Set<String> known(Sql sql, String name, List<String> values) throws SQLException {
        Set<String> known = new HashSet<>();
        Object[] bound = new Object[BATCH + 1];
        bound[BATCH] = PartSearch.key(name);
        for (int from = 0; from < values.size(); from += BATCH) {
            for (int i = 0; i < BATCH; i++) {
                // The last batch is filled up, so that one statement serves.
                bound[i] = values.get(Math.min(from + i, values.size() - 1));
            }
            known.addAll(sql.query(KNOWN, row -> row.text(1), bound));
        }
        return known;
    }
}
