package org.cellwright.shell.internal.mark;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "mark",
        name = "delete",
        description = "Deletes a file in a head's controller.",
        detailedDescription = """
                Usage: mark:delete HEAD NAME
                Example: mark:delete marker PLATE""")
public final class MarkDelete extends StoredFileCommand {
    @Override
    protected void act(Call call, MarkingHead head, String name, StoredFile.Kind chosen) {
        call.args().end();
        call.checkGoingOn();
        finish(
                call,
                new Work<>(head.delete(name, chosen)),
                done -> call.println("Deleted " + name + " in " + head.name()));
    }
}
