package org.cellwright.shell.internal.mark;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.apache.karaf.shell.api.action.Option;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Work;

/** A command that marks one part, outside any job and so unrecorded by the journal. */
public abstract class MarkingCommand extends ActingCommand {
    @Option(name = "--dry-run", description = "Trace the mark without force.")
    boolean dryRun;

    @Option(name = "--expand", description = "Let the controller expand its own codes, such as dates, in the text.")
    boolean expand;

    /** Reads the arguments after the head. */
    protected abstract MarkContent content(Args args);

    @Override
    protected final void run(Call call) {
        MarkingHead head = call.equipment().head(call.args().next("head")).as(call.caller());
        MarkRequest request = new MarkRequest(content(call.args()), dryRun, expand);
        call.checkGoingOn();
        Mark mark = head.mark(request);
        CompletableFuture<Void> end = mark.finished().exceptionally(thrown -> {
            throw withStateOfPart(CellwrightException.from(thrown), mark);
        });
        Work<Void> work = new Work<>(end, () -> call.progress(head.name() + ": " + describe(mark.phase())), head::stop);
        finish(call, work, done -> call.println(head.name() + (dryRun ? ": dry run finished" : ": marked")));
    }

    /** Whoever reads the failure must know whether to mark again. */
    private CellwrightException withStateOfPart(CellwrightException failure, Mark mark) {
        boolean whole = mark.lastDot().isDone() && !mark.lastDot().isCompletedExceptionally();
        if (dryRun || !(whole || failure.mayHaveActed())) {
            return failure;
        }
        String part =
                whole ? "The part carries the whole mark." : "The part may carry a mark; look before marking again.";
        return new CellwrightException(
                failure.reason(), failure.getMessage().replaceFirst("\\.?$", ". ") + part, true, failure);
    }

    private static String describe(MarkPhase phase) {
        return phase == MarkPhase.PAUSED
                ? "paused; go on with the controller's button or mark:resume"
                : phase.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
