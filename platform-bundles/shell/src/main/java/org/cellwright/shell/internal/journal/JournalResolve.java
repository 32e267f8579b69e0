package org.cellwright.shell.internal.journal;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.text.Numbers;
import org.cellwright.journal.Journal;
import org.cellwright.journal.Outcome;
import org.cellwright.journal.Part;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "journal",
        name = "resolve",
        description = "Records what you found an unknown part to be.",
        detailedDescription = """
                Usage: journal:resolve ID marked|scrapped|unmarked
                A job goes on at the next row after marked or scrapped, and at the same row after unmarked.
                Example: journal:resolve 17 scrapped""")
public final class JournalResolve extends CellCommand {
    @Override
    protected void run(Call call) {
        long id = Args.parse("ID", call.args().next("part's id"), Numbers::parseWhole);
        Outcome outcome = Outcome.parseDecision(call.args().last("decision"));
        Part part = call.services()
                .get(Journal.class)
                .resolve(id, outcome, call.caller().name());
        boolean unmarked = outcome == Outcome.FAILED;
        call.println("Part " + id + " is "
                + (unmarked
                        ? "unmarked, and reads as failed"
                        : outcome.word() + "; take it out before the next start"));
        if (!part.details().job().isEmpty()) {
            call.println("It is row " + part.details().row() + " of job "
                    + part.details().job() + "; see job:list and job:resume");
        }
    }
}
