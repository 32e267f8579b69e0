package org.cellwright.shell.internal.job;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "job",
        name = "resume",
        description = "Goes on with a job that has ended early.",
        detailedDescription = """
                Usage: job:resume [JOB]
                First take out any part that may carry a mark. JOB may be left out if only one can be resumed.
                Example: job:resume 20260304-050607-1a2b3c4d""")
public final class JobResume extends ActingCommand {
    @Override
    protected void run(Call call) {
        String id = KnownJobs.chosen(call.args(), "can be resumed", new KnownJobs(call.services())::resumable);
        JobReport report = new JobReport(call, waits());
        Work<Void> work = report.resume(id);
        try {
            finish(call, work, done -> {});
        } finally {
            report.summarize();
        }
    }
}
