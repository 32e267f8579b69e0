package org.cellwright.jobs.internal.run;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.journal.Numbering;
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
    private final boolean dryRun;
    private final Hold hold;
    private final PartDetails details;
    private final MarkTally marks;
    private final StepRunner runner;
    private final IdleWaits waits;
    private final List<CellwrightException> failures = new ArrayList<>();
    private @Nullable OpenPart open;
    private String fate = "";

    PartRun(Cell cell, Plan plan, Hold hold, Comeback comeback, PartDetails details, Consumer<String> announce) {
        this.cell = cell;
        this.recipe = plan.recipe();
        this.dryRun = plan.dryRun();
        this.hold = hold;
        this.details = details;
        this.marks = new MarkTally(recipe);
        this.runner = new StepRunner(cell, hold, marks, dryRun, announce);
        this.waits = new IdleWaits(cell.equipment(), recipe, hold, comeback, runner, details.row() - 1);
    }

    /** Returns what went wrong, if anything did, and what became of the part. */
    Optional<CellwrightException> run(Consumer<Part> recorded) {
        long start = System.nanoTime();
        Optional<CellwrightException> failure = attempt(this::steps).map(this::explained);
        hold.lift();
        if (isPutDown()) {
            return failure;
        }
        failure.ifPresent(failures::add);
        if (dryRun) {
            fate = "This was a dry run, so nothing is recorded";
        } else {
            record(failure, Duration.ofNanos(System.nanoTime() - start), recorded);
        }
        if (!recipe.lastSteps().isEmpty()) {
            lastSteps(failure);
        }
        return failures.isEmpty() ? Optional.empty() : Optional.of(summary());
    }

    /** Whether it has ended before it was begun, and so has left no record. */
    boolean isPutDown() {
        return waits.isPutDown();
    }

    /** A step that was stopped does not know by whom. */
    private CellwrightException explained(CellwrightException failure) {
        return hold.stopCause()
                .filter(cause -> failure.reason() == Reason.STOPPED
                        && !failure.getMessage().contains(cause.getMessage()))
                .map(cause -> new CellwrightException(
                        cause.reason(), failure.getMessage() + " (" + cause.getMessage() + ")", failure.mayHaveActed()))
                .orElse(failure);
    }

    private void record(Optional<CellwrightException> failure, Duration took, Consumer<Part> recorded) {
        Outcome outcome = marks.outcome(failure.isEmpty());
        attempt(() -> {
                    Part part = addRecord(outcome, failure, took);
                    fate = "Part " + part.id() + " in the journal " + meaning(outcome);
                    recorded.accept(part);
                })
                .ifPresent(this::unrecorded);
        if (fate.isEmpty()) {
            fate = "The part " + meaning(outcome)
                    + (open == null ? "" : ", but the journal shows part " + open.id() + " as unknown");
        }
    }

    private void steps() {
        for (int i = 0; i < recipe.steps().size(); i++) {
            if (recipe.needsOpenPart(recipe.steps().get(i))) {
                openOnce();
            }
            waits.run(i, open == null ? details.variables() : open.variables());
        }
        // A recipe without a mark has come this far without an opening record.
        openOnce();
    }

    private void openOnce() {
        if (open == null && !dryRun) {
            hold.checkNotStopped();
            LocalDateTime now = LocalDateTime.now(cell.clock());
            Numbering numbering = new Numbering(
                    recipe.counters(), now.toLocalDate(), counts -> recipe.complete(details.variables(), counts, now));
            open = cell.journal().open(details, numbering, Set.copyOf(recipe.unique()));
        }
    }

    private Part addRecord(Outcome outcome, Optional<CellwrightException> failure, Duration took) {
        Optional<String> error = failure.map(CellwrightException::describe);
        return open == null
                ? cell.journal().addFailed(details, error.orElseThrow(), took, runner.readings())
                : open.close(outcome, error, took, runner.readings());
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
                .ifPresent(e -> failures.add(explained(e).at("finally failed")));
    }

    private Optional<CellwrightException> objection(Optional<CellwrightException> failure) {
        if (hold.stopCause().isPresent()
                || failure.map(e -> HANDS_OFF.contains(e.reason())).orElse(false)) {
            return Optional.of(new CellwrightException(
                    Reason.STOPPED, "nothing moves or switches by itself after a stop or an interlock"));
        }
        if (waits.isStranded() || hold.handover().overrun().isPresent()) {
            return Optional.of(new CellwrightException(Reason.STOPPED, "a device has left during the part"));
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
