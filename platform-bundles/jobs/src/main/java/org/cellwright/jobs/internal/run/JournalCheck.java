package org.cellwright.jobs.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.data.Row;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.journal.Journal;

/** Checks that the journal can be written, and a job's rows for duplicates among themselves and against it. */
final class JournalCheck {
    private static final int BATCH = 1000;

    private final Journal journal;
    private final List<String> unique;
    private final Problems problems;
    private final List<Row> all;
    private final boolean counted;
    private final boolean mayBeNumbered;
    private final Map<String, Integer> seen = new HashMap<>();
    private final List<Integer> rows = new ArrayList<>();
    private final List<Map<String, String>> combinations = new ArrayList<>();
    private boolean available;

    JournalCheck(Journal journal, Recipe recipe, List<Row> all, Problems problems) {
        this.journal = journal;
        this.unique = recipe.unique();
        this.problems = problems;
        this.all = all;
        this.counted = unique.stream().anyMatch(recipe::isCounted);
        this.mayBeNumbered = counted || unique.stream().anyMatch(recipe::isComputed);
        this.available = problems.check(journal::checkWritable);
    }

    void check(int index, Row row, Map<String, String> variables, Forecast forecast) {
        if (unique.isEmpty()) {
            return;
        }
        Map<String, String> combination = new LinkedHashMap<>();
        unique.forEach(name -> combination.put(name, requireNonNull(variables.get(name))));
        // With a counter among them no two rows are alike, and none needs to be remembered.
        Integer earlier = counted ? null : seen.putIfAbsent(String.join("\0", combination.values()), index);
        if (earlier != null) {
            refuse(row, combination, all.get(earlier).place() + " has it too");
            return;
        }
        rows.add(index);
        combinations.add(combination);
        if (rows.size() == BATCH) {
            askJournal(forecast);
        }
    }

    /** Looks up the rows that have gathered. A row whose number another job has just taken will simply get a later one. */
    void askJournal(Forecast forecast) {
        available = available
                && problems.check(() -> journal.holdersOf(combinations).forEach((index, part) -> {
                    if (!mayBeNumbered || !forecast.isOvertaken(rows.get(index))) {
                        refuse(
                                all.get(rows.get(index)),
                                combinations.get(index),
                                "the journal has it as part " + part.id() + " ("
                                        + part.outcome().word() + ")");
                    }
                }));
        rows.clear();
        combinations.clear();
    }

    private void refuse(Row row, Map<String, String> combination, String where) {
        String values = combination.entrySet().stream()
                .map(variable -> variable.getKey() + "=" + Words.quote(variable.getValue()))
                .collect(Collectors.joining(", "));
        problems.check(row.place(), () -> {
            throw new CellwrightException(Reason.DUPLICATE, values + " must be unique, and " + where);
        });
    }
}
