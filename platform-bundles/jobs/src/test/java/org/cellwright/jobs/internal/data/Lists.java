package org.cellwright.jobs.internal.data;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.cellwright.jobs.internal.input.InputFile;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.jobs.internal.recipe.RecipeReader;

/** Reads a data file for a recipe with some variables. */
final class Lists {
    private Lists() {}

    static List<Row> read(String variables, DataFile file) {
        String yaml = "format: 1\nsteps: [{dwell: 1s}]\nvariables: " + variables;
        Recipe recipe = RecipeReader.read(InputFile.of("r.yaml", yaml.getBytes(StandardCharsets.UTF_8)));
        Problems problems = new Problems();
        List<Row> rows = Rows.listed(recipe, Map.of(), file, problems);
        problems.throwIfAny();
        return rows;
    }

    static List<List<String>> values(List<Row> rows) {
        return rows.stream().map(row -> List.copyOf(row.values().values())).toList();
    }
}
