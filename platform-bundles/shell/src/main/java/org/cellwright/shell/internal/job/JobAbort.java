package org.cellwright.shell.internal.job;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "job",
        name = "abort",
        description = "Gives a job up, after the part in hand.",
        detailedDescription = """
                Usage: job:abort [JOB]
                JOB may be left out if it is the only one that runs. To stop at once, use cell:stop.
                Example: job:abort 20260304-050607-1a2b3c4d""")
public final class JobAbort extends CellCommand {
    @Override
    protected void run(Call call) {
        new KnownJobs(call.services()).abort(call);
    }
}
