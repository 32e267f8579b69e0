package org.cellwright.shell.internal.journal;

import java.nio.file.Path;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.journal.JournalMove;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.ServerFile;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "journal",
        name = "move",
        description = "Copies this station's SQLite journal, jobs and counters into the shared database.",
        detailedDescription = """
                Usage: journal:move [FILE]
                First set url in etc/cellwright.journal.cfg. FILE is on the server, and by default the journal used before.
                It is only read. The command adds what is missing, so it can be interrupted and run again.
                Example: journal:move""")
public final class JournalMoveCommand extends CellCommand {
    @Override
    protected void run(Call call) {
        Optional<Path> file = call.args().isEmpty()
                ? Optional.empty()
                : Optional.of(ServerFile.of(call.args().last("file")).path());
        JournalMove.Report report = call.services().get(JournalMove.class).move(file, percent -> {
            call.checkGoingOn();
            call.progress("Moving: " + percent + " %");
        });
        call.println("The shared database now has all of " + report.file() + ", which is unchanged");
        call.println("Parts added: " + report.parts() + "; records: " + report.records() + "; jobs: " + report.jobs()
                + "; counters raised: " + report.counters());
        if (report.parts() > 0) {
            call.println("The parts have new ids; the table moved_part has the old ones");
        }
        report.conflicts().forEach(conflict -> call.println("Conflict: " + conflict));
    }
}
