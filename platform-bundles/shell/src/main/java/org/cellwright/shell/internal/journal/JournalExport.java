package org.cellwright.shell.internal.journal;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.ServerFile;
import org.cellwright.shell.internal.VerbatimParser;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "journal",
        name = "export",
        description = "Writes parts as CSV for a spreadsheet.",
        detailedDescription = """
                Usage: journal:export FILE [NAME=value...]
                FILE is on the server. The filters are those of journal:find.
                Example: journal:export lot417.csv LOT=000417""")
public final class JournalExport extends CellCommand {
    @Option(name = "--outcome", description = JournalFind.OUTCOME)
    @Nullable
    String outcome;

    @Option(name = "--id", description = JournalFind.ID)
    @Nullable
    String id;

    @Option(name = "--job", description = JournalFind.JOB)
    @Nullable
    String job;

    @Option(name = "--last", description = JournalFind.LAST)
    @Nullable
    String last;

    @Option(name = "--semicolon", description = "Separate with semicolons, for a spreadsheet that has decimal commas.")
    boolean semicolon;

    @Option(name = "--overwrite", description = "Replace the file if it exists.")
    boolean overwrite;

    @Override
    protected void run(Call call) {
        String name = call.args().next("file");
        if (name.matches("[\\w-]+=.*")) {
            throw call.args().invalid("The file is missing; name it before the filters");
        }
        ServerFile file = ServerFile.of(name);
        file.checkWritable(overwrite);
        long parts = new PartSearch(call, outcome, id, job, last).export(file, semicolon ? ';' : ',', overwrite);
        call.println("Wrote " + parts + (parts == 1 ? " part to " : " parts to ") + file);
    }
}
