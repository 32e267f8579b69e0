package org.cellwright.jobs.internal.data;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.jobs.internal.recipe.Variable;

/** Gives each variable of each part its value from exactly one source. Counters come later, from the journal. */
public final class Rows {
    private static final int MOST = 1_000_000;

    private final List<Variable> variables;
    private final List<String> names;
    private final Problems problems;
    private final Map<String, String> common = new HashMap<>();
    private final Set<String> requested = new HashSet<>();
    private boolean complete = true;
    private List<Row> parts = List.of();
    private int found;

    private Rows(Recipe recipe, Map<String, String> given, Problems problems) {
        this.variables = recipe.variables();
        this.names = variables.stream()
                .filter(variable -> variable.counter().isEmpty())
                .map(Variable::name)
                .toList();
        this.problems = problems;
        given.forEach((name, value) -> require(() -> addGiven(name, value)));
    }

    /** The parts of a job without data; none if a value is wrong. */
    public static List<Row> counted(Recipe recipe, Map<String, String> given, int count, Problems problems) {
        Rows rows = new Rows(recipe, given, problems);
        rows.require(() -> {
            if (count < 1 || count > MOST) {
                throw Problems.invalid("The count is " + count + "; 1 to " + MOST + " are allowed");
            }
        });
        for (Variable variable : rows.variables) {
            rows.require(() -> rows.addDefault(variable, "give " + variable.name() + "=value, or a data file"));
        }
        if (!rows.complete) {
            return List.of();
        }
        List<String> values = rows.names.stream().map(rows.common::get).toList();
        return new AbstractList<>() {
            @Override
            public Row get(int index) {
                return new Row("part " + (Objects.checkIndex(index, count) + 1) + " of " + count, rows.names, values);
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    /**
     * The parts of a data file, without those whose values are wrong. Each row is made when it is asked for, so a copy
     * of the list takes several times its memory.
     */
    public static List<Row> listed(Recipe recipe, Map<String, String> given, DataFile file, Problems problems) {
        Rows rows = new Rows(recipe, given, problems);
        problems.check(() -> {
            try (Table table = file.open(recipe.variables())) {
                rows.read(table);
            }
        });
        return rows.parts;
    }

    private void read(Table table) {
        Columns columns = table.columns();
        for (Variable variable : variables) {
            complete &= problems.check(columns.place(), () -> checkColumn(columns, variable));
        }
        if (table.plainlyExceeds(MOST)) {
            throw Problems.invalid("too many rows follow; the limit is " + MOST).at(columns.place());
        }
        PackedRows packed = new PackedRows(table.linePrefix(), names, common);
        table.forEachRow((line, cells) -> {
            String place = table.linePrefix() + line;
            if (++found > MOST) {
                throw Problems.invalid("too many rows; the limit is " + MOST).at(place);
            }
            values(place, cells).ifPresent(values -> packed.pack(line, values));
            return !problems.full();
        });
        if (found == 0) {
            throw Problems.invalid("no row follows the header; give one for each part")
                    .at(columns.place());
        }
        parts = packed;
    }

    private void checkColumn(Columns columns, Variable variable) {
        if (!columns.positions().containsKey(variable.name())) {
            addDefault(variable, "add a column to " + columns.headings() + ", or give " + variable.name() + "=value");
            return;
        }
        refuseCounter(variable, "rename or remove the column");
        if (requested.contains(variable.name())) {
            throw Problems.invalid(variable.name() + " is given by a column and for the whole job; keep one");
        }
    }

    private void require(Runnable check) {
        complete &= problems.check(check);
    }

    private void addGiven(String name, String value) {
        Variable variable = variables.stream()
                .filter(candidate -> candidate.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Problems.invalid("The recipe has no variable " + Words.quote(name) + "; "
                        + Words.suggest(
                                name, variables.stream().map(Variable::name).toList())));
        refuseCounter(variable, "leave it out");
        if (!requested.add(variable.name())) {
            throw Problems.invalid(variable.name() + " is given twice; keep one");
        }
        // Composed like text from a file, so that the same letters are the same value.
        common.put(variable.name(), variable.accept(TextFiles.compose(value)));
    }

    private void addDefault(Variable variable, String cure) {
        if (variable.counter().isEmpty() && !requested.contains(variable.name())) {
            common.put(
                    variable.name(),
                    variable.fallback()
                            .orElseThrow(() -> Problems.invalid(variable.name() + " has no value; " + cure)));
        }
    }

    private static void refuseCounter(Variable variable, String cure) {
        if (variable.counter().isPresent()) {
            throw Problems.invalid(variable.name() + " comes from the counter "
                    + variable.counter().get().name() + " and cannot be given; " + cure);
        }
    }

    /** The values of a row's columns, if they are all good. */
    private Optional<List<String>> values(String place, Supplier<Map<String, String>> row) {
        Map<String, String> cells = new HashMap<>();
        if (!problems.check(place, () -> cells.putAll(row.get())) || !complete) {
            return Optional.empty();
        }
        List<String> values = new ArrayList<>();
        boolean good = true;
        for (Variable variable : variables) {
            String cell = cells.get(variable.name());
            if (cell != null) {
                good &= problems.check(place, () -> values.add(variable.accept(cell)));
            }
        }
        return good ? Optional.of(values) : Optional.empty();
    }
}
