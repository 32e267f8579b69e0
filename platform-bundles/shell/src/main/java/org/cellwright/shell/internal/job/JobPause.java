package org.cellwright.shell.internal.job;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "job", name = "pause", description = "Pauses a job after the part in hand.", detailedDescription = """
                Usage: job:pause [JOB]
                JOB may be left out if only one runs. To stop at once, use cell:stop.
                Example: job:pause""")
public final class JobPause extends CellCommand {
    @Override
    protected void run(Call call) {
        new KnownJobs(call.services()).pause(call);
    }
}
