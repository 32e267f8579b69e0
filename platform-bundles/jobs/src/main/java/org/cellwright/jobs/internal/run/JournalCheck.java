package org.cellwright.jobs.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.data.Row;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Part;
import org.cellwright.journal.Serial;

/** Checks a job's rows for duplicates, and foresees the numbers that they will get if nobody else takes one. */
final class JournalCheck {
    private final Journal journal;
    private final List<String> unique;
    private final List<Serial> serials;
    private final Problems problems;
    private final Map<String, Long> next = new HashMap<>();
    private final Map<List<String>, String> seen = new HashMap<>();
    private boolean available;

    JournalCheck(Journal journal, Recipe recipe, Problems problems) {
        this.journal = journal;
        this.unique = recipe.unique();
        this.serials = recipe.serials();
        this.problems = problems;
        this.available = problems.check(() -> {
            journal.checkWritable();
            serials.forEach(serial -> next.put(serial.variable(), journal.nextValue(serial.counter())));
        });
    }

    /** Returns all variables of the part at an index, unless a counter has no value for it. */
    Optional<Map<String, String>> check(Row row, int index) {
        Map<String, String> variables = new HashMap<>(row.values());
        for (Serial serial : serials) {
            long count = next.getOrDefault(serial.variable(), 1L) + index;
            if (!problems.check(row.place(), () -> variables.put(serial.variable(), serial.format(count)))) {
                return Optional.empty();
            }
        }
        if (!unique.isEmpty()) {
            Map<String, String> combination = new LinkedHashMap<>();
            unique.forEach(name -> combination.put(name, requireNonNull(variables.get(name))));
            problems.check(row.place(), () -> refuseDuplicate(row, combination));
        }
        return Optional.of(variables);
    }

    private void refuseDuplicate(Row row, Map<String, String> combination) {
        String earlier = seen.putIfAbsent(List.copyOf(combination.values()), row.place());
        if (earlier != null) {
            throw duplicate(combination, earlier + " has it too");
        }
        Optional<Part> holder = holderOf(combination);
        if (holder.isPresent()) {
            throw duplicate(
                    combination,
                    "the journal has it as part " + holder.get().id() + " ("
                            + holder.get().outcome().word() + ")");
        }
    }

    private Optional<Part> holderOf(Map<String, String> combination) {
        try {
            return available ? journal.holderOf(combination) : Optional.empty();
        } catch (CellwrightException e) {
            available = false;
            throw e;
        }
    }

    private static CellwrightException duplicate(Map<String, String> combination, String where) {
        String values = combination.entrySet().stream()
                .map(variable -> variable.getKey() + "=" + Words.quote(variable.getValue()))
                .collect(Collectors.joining(", "));
        return new CellwrightException(Reason.DUPLICATE, values + " must be unique, and " + where);
    }
}
