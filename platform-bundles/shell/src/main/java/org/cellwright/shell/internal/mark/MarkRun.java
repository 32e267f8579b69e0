package org.cellwright.shell.internal.mark;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "mark",
        name = "run",
        description = "Marks a file that the controller stores.",
        detailedDescription = """
                Usage: mark:run HEAD FILE [VARIABLE=text...]
                Put text with spaces or symbols in single quotes. Only job:run writes to the journal.
                Example: mark:run marker PLATE SN=000123""")
public final class MarkRun extends MarkingCommand {
    @Override
    protected MarkContent content(Args args) {
        return new MarkContent.File(args.next("file"), args.assignments());
    }
}
