package org.cellwright.jobs.internal.run;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.jobs.internal.recipe.Step;
import org.cellwright.journal.OpenPart;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.journal.PartDetails;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The life of one part: its steps, its two records, then {@code finally}. */
final class PartRun {
    private static final Logger LOG = LoggerFactory.getLogger(PartRun.class);
    private static final Set<Reason> HANDS_OFF = EnumSet.of(Reason.STOPPED, Reason.EMERGENCY_STOP, Reason.INTERLOCK);

    private final Cell cell;
    private final Recipe recipe;
    private final Hold hold;
    private final PartDetails details;
    private final MarkTally marks;
    private final StepRunner runner;
    private final List<CellwrightException> failures = new ArrayList<>();
    private @Nullable OpenPart open;
    private String fate = "";

    PartRun(Cell cell, Recipe recipe, Hold hold, PartDetails details, Consumer<String> announce) {
        this.cell = cell;
        this.recipe = recipe;
        this.hold = hold;
        this.details = details;
        this.marks = new MarkTally(recipe);
        this.runner = new StepRunner(cell, hold, marks, announce);
    }

    /** Returns what went wrong, if anything did, and what became of the part. */
    Optional<CellwrightException> run(Consumer<Part> recorded) {
        Instant start = cell.clock().instant();
        Optional<CellwrightException> failure = attempt(this::steps);
        failure.ifPresent(failures::add);
        Duration took = Duration.between(start, cell.clock().instant());
        Outcome outcome = marks.outcome(failure.isEmpty());
        attempt(() -> {
                    Part part = addRecord(outcome, failure, took.isNegative() ? Duration.ZERO : took);
                    fate = "Part " + part.id() + " in the journal " + meaning(outcome);
                    recorded.accept(part);
                })
                .ifPresent(this::unrecorded);
        if (fate.isEmpty()) {
            fate = "The part " + meaning(outcome)
                    + (open == null ? "" : ", but the journal shows part " + open.id() + " as unknown");
        }
        if (!recipe.lastSteps().isEmpty()) {
            lastSteps(failure);
        }
        return failures.isEmpty() ? Optional.empty() : Optional.of(summary());
    }

    private void steps() {
        for (Step step : recipe.steps()) {
            if (recipe.needsOpenPart(step)) {
                openOnce();
            }
            runner.run(step, open == null ? details.variables() : open.variables());
        }
        // A recipe without a mark has come this far without an opening record.
        openOnce();
    }

    private void openOnce() {
        if (open == null) {
            hold.checkNotStopped();
            open = cell.journal().open(details, recipe.serials(), Set.copyOf(recipe.unique()));
        }
    }

    private Part addRecord(Outcome outcome, Optional<CellwrightException> failure, Duration took) {
        Optional<String> error = failure.map(CellwrightException::describe);
        return open == null
                ? cell.journal().addFailed(details, error.orElseThrow(), took)
                : open.close(outcome, error, took);
    }

    private void unrecorded(CellwrightException failure) {
        failures.add(failure.at("The part's end could not be recorded"));
    }

    private void lastSteps(Optional<CellwrightException> failure) {
        Optional<CellwrightException> objection = objection(failure);
        if (objection.isPresent()) {
            failures.add(objection.get().at("finally did not run"));
            return;
        }
        attempt(() -> recipe.lastSteps().forEach(step -> runner.run(step, details.variables())))
                .ifPresent(e -> failures.add(e.at("finally failed")));
    }

    private Optional<CellwrightException> objection(Optional<CellwrightException> failure) {
        if (hold.isStopped() || failure.map(e -> HANDS_OFF.contains(e.reason())).orElse(false)) {
            return Optional.of(new CellwrightException(
                    Reason.STOPPED, "nothing moves or switches by itself after a stop or an interlock"));
        }
        if (marks.mayStillRun()) {
            return Optional.of(new CellwrightException(Reason.BUSY, "the head may still be working"));
        }
        return Rest.doubt(cell.equipment(), hold.devices(), failure.isPresent());
    }

    private CellwrightException summary() {
        List<String> lines = new ArrayList<>();
        failures.forEach(failure -> lines.add(failure.getMessage()));
        lines.add(fate);
        CellwrightException first = failures.get(0);
        return new CellwrightException(
                first.reason(),
                String.join("\n  ", lines),
                marks.touched() || failures.stream().anyMatch(CellwrightException::mayHaveActed),
                first.getCause());
    }

    private static String meaning(Outcome outcome) {
        return switch (outcome) {
            case MARKED -> "is marked";
            case FAILED -> "has failed and carries no mark";
            default -> "is unknown: it may carry a mark, so look at it";
        };
    }

    /** Not even a defect may skip the closing record. */
    private static Optional<CellwrightException> attempt(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (RuntimeException | Error e) {
            CellwrightException failure = CellwrightException.from(e);
            if (failure.reason() == Reason.INTERNAL) {
                LOG.error("A part met a defect", failure);
            }
            return Optional.of(failure);
        }
    }
}
