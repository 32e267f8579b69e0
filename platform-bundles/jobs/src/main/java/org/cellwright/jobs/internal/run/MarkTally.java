package org.cellwright.jobs.internal.run;

import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.marking.Mark;
import org.cellwright.jobs.internal.recipe.Recipe;
import org.cellwright.jobs.internal.recipe.Step;
import org.cellwright.journal.Outcome;

/** What the marks of one part have done to it, which decides its outcome. */
final class MarkTally {
    private static final Set<Reason> END_UNSEEN =
            EnumSet.of(Reason.TIMEOUT, Reason.LINK_LOST, Reason.INTERNAL, Reason.STOPPED);

    private final long needed;
    private final AtomicInteger whole = new AtomicInteger();
    // Parallel branches only ever set these.
    private volatile boolean touched;
    private volatile boolean mayStillRun;

    MarkTally(Recipe recipe) {
        this.needed = recipe.allSteps().stream().filter(Step::marks).count();
    }

    /**
     * Starts a mark and waits for its real end, which a stop may or may not bring forward.
     *
     * @param inFault whether the controller itself has reported an error, which ends its cycle
     */
    void follow(Supplier<Mark> start, BooleanSupplier inFault) {
        boolean started = false;
        try {
            Mark mark = start.get();
            try {
                mark.lastDot().join();
            } finally {
                started = mark.started().isDone() && !mark.started().isCompletedExceptionally();
            }
            started = true;
            touched = true;
            whole.incrementAndGet();
            mark.finished().join();
        } catch (RuntimeException | Error e) {
            CellwrightException failure = CellwrightException.from(e);
            boolean acted = started || failure.mayHaveActed();
            if (acted) {
                touched = true;
            }
            // A start that got a garbled answer, or met a cycle from the panel, fails whether or not the head is home.
            if (acted && (END_UNSEEN.contains(failure.reason()) || (!started && !inFault.getAsBoolean()))) {
                mayStillRun = true;
            }
            throw failure;
        }
    }

    boolean touched() {
        return touched;
    }

    /** Whether a head may be working still, whatever its status says. */
    boolean mayStillRun() {
        return mayStillRun;
    }

    Outcome outcome(boolean allStepsDone) {
        if (needed == 0 ? allStepsDone : whole.get() == needed) {
            return Outcome.MARKED;
        }
        return touched ? Outcome.UNKNOWN : Outcome.FAILED;
    }
}
