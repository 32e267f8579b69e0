package org.cellwright.shell.internal.job;

import org.apache.karaf.shell.api.action.Option;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.jspecify.annotations.Nullable;

/** A command that looks at a job without running it. */
public abstract class RecipeCommand extends CellCommand {
    @Option(name = "--data", description = JobRun.DATA)
    @Nullable
    String data;

    @Option(name = "--count", description = JobRun.COUNT, valueToShowInHelp = "1")
    @Nullable
    String count;

    final JobOrder order(Call call) {
        return new JobOrder(call, data, count, false);
    }
}
