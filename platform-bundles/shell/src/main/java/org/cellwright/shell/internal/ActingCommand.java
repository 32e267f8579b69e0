package org.cellwright.shell.internal;

import java.util.function.Consumer;
import org.apache.karaf.shell.api.action.Option;

/** A command that starts something which takes time. */
public abstract class ActingCommand extends CellCommand {
    @Option(name = "--no-wait", description = "Return at once. A later failure goes to the log.")
    boolean noWait;

    /** Waits for the work and then reports its result, unless the user would not wait. */
    protected final <T> void finish(Call call, Work<T> work, Consumer<T> report) {
        if (noWait) {
            work.detach(call);
        } else {
            report.accept(work.await(call));
        }
    }

    protected final boolean waits() {
        return !noWait;
    }
}
