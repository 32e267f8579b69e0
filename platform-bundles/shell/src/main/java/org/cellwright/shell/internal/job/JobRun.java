package org.cellwright.shell.internal.job;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.ValueType;
import org.cellwright.jobs.Jobs;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Services;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "job", name = "run", description = "Runs a recipe once for each part.", detailedDescription = """
                Usage: job:run RECIPE [--data FILE] [--count N] [NAME=value...]
                RECIPE is a name in recipes/, or a path on the server. Ctrl-C stops the job.
                Example: job:run nameplate --data parts.csv""")
public final class JobRun extends ActingCommand {
    @Option(name = "--data", description = "A CSV file on the server, with one row per part.")
    @Nullable
    String data;

    @Option(name = "--count", description = "The number of parts, without --data.", valueToShowInHelp = "1")
    @Nullable
    String count;

    /** For completion. */
    public static List<String> recipes(Services services) {
        return services.get(Jobs.class).recipes();
    }

    @Override
    protected void run(Call call) {
        String recipe = call.args().next("recipe");
        OptionalInt parts = Args.option("--count", count, new ValueType.Whole(1, Integer.MAX_VALUE)::convert).stream()
                .mapToInt(Long::intValue)
                .findFirst();
        JobReport report = new JobReport(call);
        Work<Void> work = report.start(recipe, Optional.ofNullable(data), parts, waits());
        try {
            finish(call, work, done -> {});
        } finally {
            report.summarize();
        }
    }
}
