package org.cellwright.shell.internal.job;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.jobs.Jobs;
import org.cellwright.shell.internal.ActingCommand;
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
    static final String DATA = "A CSV or XLSX file on the server, with one row per part.";
    static final String COUNT = "The number of parts, without --data.";

    @Option(name = "--data", description = DATA)
    @Nullable
    String data;

    @Option(name = "--count", description = COUNT, valueToShowInHelp = "1")
    @Nullable
    String count;

    @Option(name = "--dry-run", description = "Move and switch, but trace the marks without force and record nothing.")
    boolean dryRun;

    /** For completion. */
    public static List<String> recipes(Services services) {
        return services.get(Jobs.class).recipes();
    }

    @Override
    protected void run(Call call) {
        JobReport report = new JobReport(call, waits());
        Work<Void> work = report.start(new JobOrder(call, data, count, dryRun));
        try {
            finish(call, work, done -> {});
        } finally {
            report.summarize();
        }
    }
}
