package org.cellwright.jobs.internal.run;

import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import org.cellwright.jobs.internal.data.Row;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.journal.CounterRule;

/** The variables that parts would get if they were all made now, and nobody else took a number. It uses none. */
public final class Forecast {
    private final Cell cell;
    private final Recipe recipe;
    private final LocalDateTime now;
    private final Map<CounterRule, Long> next = new HashMap<>();

    /** Where the journal cannot tell a counter's next value, that is a problem, and its start stands in. */
    public Forecast(Cell cell, Recipe recipe, Problems problems) {
        this.cell = cell;
        this.recipe = recipe;
        this.now = LocalDateTime.now(cell.clock());
        for (CounterRule rule : recipe.counters()) {
            next.put(rule, rule.start());
            problems.check(() -> next.put(rule, cell.journal().counters().next(rule, now.toLocalDate())));
        }
    }

    /** The variables of a row that has this many parts before it. */
    public Map<String, String> variables(Row row, int ahead) {
        Map<String, Long> counts = new HashMap<>();
        next.forEach((rule, value) -> counts.put(rule.name(), value + ahead * rule.step()));
        return recipe.complete(row.values(), counts, now);
    }

    /** Whether another job, here or on another station, has since taken a number that was foreseen for this row. */
    boolean isOvertaken(int ahead) {
        return next.entrySet().stream()
                .anyMatch(foreseen -> cell.journal().counters().next(foreseen.getKey(), now.toLocalDate())
                        > foreseen.getValue() + ahead * foreseen.getKey().step());
    }
}
