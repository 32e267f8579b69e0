package org.cellwright.shell.internal.job;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "job",
        name = "check",
        description = "Finds the errors in a recipe and its rows.",
        detailedDescription = """
                Usage: job:check RECIPE [--data FILE] [--count N] [NAME=value...]
                Nothing moves, and no serial number is used.
                Example: job:check nameplate --data parts.csv""")
public final class JobCheck extends RecipeCommand {
    @Option(name = "--offline", description = "Leave out whether the cell could start now.")
    boolean offline;

    @Override
    protected void run(Call call) {
        int parts = order(call).check(offline);
        call.println("No errors in " + parts + (parts == 1 ? " part" : " parts"));
    }
}
