package org.cellwright.shell.internal.mark;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.ServerFile;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "mark",
        name = "upload",
        description = "Stores a file in a head's controller. An e10 turns a PNG into a dot logo.",
        detailedDescription = """
                Usage: mark:upload HEAD NAME FILE
                FILE is on the server, in the controller's own format. It replaces a stored file of that name and kind.
                Example: mark:upload marker PLATE plate.bin""")
public final class MarkUpload extends StoredFileCommand {
    @Override
    protected void act(Call call, MarkingHead head, String name, StoredFile.Kind chosen) {
        byte[] content = ServerFile.of(call.args().last("file")).read();
        finish(
                call,
                transfer(call, name, progress -> head.upload(name, chosen, content, progress)),
                done -> call.println("Stored " + name + " in " + head.name() + " (" + content.length + " bytes)"));
    }
}
