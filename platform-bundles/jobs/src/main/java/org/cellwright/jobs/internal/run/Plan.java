package org.cellwright.jobs.internal.run;

import java.util.List;
import java.util.Set;
import org.cellwright.jobs.internal.data.Row;
import org.cellwright.jobs.internal.recipe.Recipe;

/**
 * A job that has passed its check.
 *
 * @param done how many of its rows are behind it
 * @param devices the names of those that its steps use
 */
public record Plan(Recipe recipe, List<Row> rows, int done, boolean dryRun, Set<String> devices, List<String> heads) {}
