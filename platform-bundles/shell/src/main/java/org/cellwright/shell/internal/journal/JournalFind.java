package org.cellwright.shell.internal.journal;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "journal",
        name = "find",
        description = "Lists parts from the journal, oldest first.",
        detailedDescription = """
                Usage: journal:find [NAME=value...]
                A table shows the newest 1000 matches at most; --json prints them all.
                Example: journal:find SERIAL=000123""")
public final class JournalFind extends ListingCommand {
    static final String OUTCOME = "Only parts that are marked, failed, unknown, scrapped or marking.";
    static final String ID = "Only the part with this id.";
    static final String JOB = "Only the parts of this job.";
    static final String LAST = "Only the newest matches, up to this many.";

    @Option(name = "--outcome", description = OUTCOME)
    @Nullable
    String outcome;

    @Option(name = "--id", description = ID)
    @Nullable
    String id;

    @Option(name = "--job", description = JOB)
    @Nullable
    String job;

    @Option(name = "--last", description = LAST)
    @Nullable
    String last;

    @Override
    protected void run(Call call) {
        new PartSearch(call, outcome, id, job, last).print(isJson());
    }
}
