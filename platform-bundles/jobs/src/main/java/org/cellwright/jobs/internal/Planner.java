package org.cellwright.jobs.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.jobs.CheckReport;
import org.cellwright.jobs.JobRequest;
import org.cellwright.jobs.RecipeVariable;
import org.cellwright.jobs.RecipeVariable.Source;
import org.cellwright.jobs.internal.data.DataFile;
import org.cellwright.jobs.internal.data.Row;
import org.cellwright.jobs.internal.data.Rows;
import org.cellwright.jobs.internal.input.Folders;
import org.cellwright.jobs.internal.input.InputFile;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.jobs.internal.preview.Preview;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.jobs.internal.recipe.RecipeReader;
import org.cellwright.jobs.internal.recipe.Step;
import org.cellwright.jobs.internal.run.Cell;
import org.cellwright.jobs.internal.run.Forecast;
import org.cellwright.jobs.internal.run.Holds;
import org.cellwright.jobs.internal.run.JobCheck;
import org.cellwright.jobs.internal.run.Plan;
import org.cellwright.jobs.internal.run.UnknownParts;
import org.cellwright.journal.JobStore;
import org.cellwright.journal.StoredJob;

/** Turns a request, or a stored job, into a plan that has been checked. */
final class Planner {
    private static final int RECIPE_MEGABYTES = 1;

    private static final int ERRORS_OF_A_CHECK = 1000;

    private final Folders folders;
    private final Cell cell;
    private final Holds holds;
    private final UnknownParts unknown;

    Planner(Folders folders, Cell cell, Holds holds, UnknownParts unknown) {
        this.folders = folders;
        this.cell = cell;
        this.holds = holds;
        this.unknown = unknown;
    }

    Plan plan(JobRequest request) {
        Problems problems = new Problems();
        Recipe recipe = recipe(request, problems);
        JobCheck check = new JobCheck(cell, recipe, request.dryRun(), problems);
        // While another job runs here, what it has marked so far would only give misleading errors.
        check.refuseHeld(holds);
        check.readiness(holds, unknown, Optional.empty());
        return check.plan(rows(recipe, request, problems), 0);
    }

    Plan plan(StoredJob job) {
        JobStore store = cell.journal().jobs();
        JobStore.RecipeText text = store.recipe(job.id());
        Problems problems = new Problems();
        Recipe recipe = RecipeReader.read(new InputFile(text.file(), text.text(), text.hash()), problems);
        JobCheck check = new JobCheck(cell, recipe, false, problems);
        check.refuseHeld(holds);
        check.readiness(holds, unknown, Optional.of(job.id()));
        // Before the rows, where an unknown part would also show as a duplicate of itself.
        problems.throwIfAny();
        return check.plan(new StoredRows(store.rows(job.id())), job.done());
    }

    int check(JobRequest request, boolean offline) {
        return check(request, offline, new Problems(ERRORS_OF_A_CHECK));
    }

    CheckReport report(JobRequest request, boolean offline) {
        Problems problems = Problems.apart(ERRORS_OF_A_CHECK);
        try {
            return new CheckReport(check(request, offline, problems), List.of());
        } catch (CellwrightException e) {
            if (problems.entries().isEmpty() && e.reason() != Reason.INVALID_INPUT) {
                throw e;
            }
            return new CheckReport(
                    0,
                    problems.entries().isEmpty()
                            ? List.of(new CheckReport.Entry("", e.reason(), e.getMessage()))
                            : problems.entries());
        }
    }

    private int check(JobRequest request, boolean offline, Problems problems) {
        Recipe recipe = recipe(request, problems);
        JobCheck check = new JobCheck(cell, recipe, request.dryRun(), problems);
        if (!offline) {
            check.readiness(holds, unknown, Optional.empty());
        }
        return check.plan(rows(recipe, request, problems), 0).rows().size();
    }

    List<RecipeVariable> variables(String name) {
        Problems problems = new Problems();
        Recipe recipe = recipe(JobRequest.remote(name, ""), problems);
        problems.throwIfAny();
        return Stream.concat(
                        recipe.variables().stream()
                                .map(variable -> new RecipeVariable(
                                        variable.name(),
                                        variable.counter().isPresent() ? Source.COUNTER : Source.GIVEN,
                                        variable.pattern().map(Pattern::pattern),
                                        variable.fallback())),
                        recipe.computed().stream()
                                .map(variable -> new RecipeVariable(
                                        variable.name(), Source.COMPUTED, Optional.empty(), Optional.empty())))
                .toList();
    }

    String preview(JobRequest request, int number) {
        Problems problems = new Problems();
        Recipe recipe = recipe(request, problems);
        List<Row> rows = rows(recipe, request, problems);
        Forecast forecast = new Forecast(cell, recipe, problems);
        problems.throwIfAny();
        if (number < 1 || number > rows.size()) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE, "The job has no row " + number + "; 1 to " + rows.size() + " are allowed");
        }
        Row row = rows.get(number - 1);
        return Problems.at(row.place(), () -> draw(recipe, forecast.variables(row, number - 1)));
    }

    private static String draw(Recipe recipe, Map<String, String> variables) {
        List<Preview.HeadMark> marks = new ArrayList<>();
        for (Step step : recipe.allSteps()) {
            if (step.task() instanceof Step.MarkPart mark) {
                marks.add(new Preview.HeadMark(mark.head(), mark.request().of(variables)));
            }
        }
        return Preview.draw(marks);
    }

    private Recipe recipe(JobRequest request, Problems problems) {
        if (request.data().isPresent() && request.count().isPresent()) {
            throw Problems.invalid("A job with data makes one part for each row; give either data or a count");
        }
        Path file = request.remote() ? folders.listedRecipe(request.recipe()) : folders.recipe(request.recipe());
        Recipe recipe = RecipeReader.read(InputFile.read(file, RECIPE_MEGABYTES), problems);
        for (String name : request.variables().keySet()) {
            if (recipe.isComputed(name)) {
                throw Problems.invalid(name + " is worked out by the recipe and cannot be given; leave it out");
            }
        }
        return recipe;
    }

    private DataFile data(JobRequest request, String name) {
        if (request.upload().isPresent()) {
            return DataFile.of(name, request.upload().get());
        } else if (request.remote()) {
            throw Problems.invalid("A file on the server cannot be named from here; upload the list");
        }
        return DataFile.read(folders.data(name));
    }

    private List<Row> rows(Recipe recipe, JobRequest request, Problems problems) {
        return request.data()
                .map(name -> data(request, name))
                .map(file -> Rows.listed(recipe, request.variables(), file, problems))
                .orElseGet(() -> Rows.counted(
                        recipe, request.variables(), request.count().orElse(1), problems));
    }
}
