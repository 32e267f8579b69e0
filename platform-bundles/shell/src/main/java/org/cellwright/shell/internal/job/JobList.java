package org.cellwright.shell.internal.job;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.ValueType;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "job",
        name = "list",
        description = "Lists jobs with their progress, oldest first.",
        detailedDescription = """
                Usage: job:list
                It shows the newest jobs, and all older ones that run or can be resumed.
                Example: job:list --last 5""")
public final class JobList extends ListingCommand {
    @Option(name = "--last", description = "How many of the newest jobs to show.", valueToShowInHelp = "20")
    @Nullable
    String last;

    @Override
    protected void run(Call call) {
        call.args().end();
        new KnownJobs(call.services())
                .print(call, Args.option("--last", last, new ValueType.Whole(0, 10_000)::convert), isJson());
    }
}
