package org.cellwright.shell.internal.mark;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.ServerFile;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "mark",
        name = "download",
        description = "Copies a stored file to the server.",
        detailedDescription = """
                Usage: mark:download HEAD NAME FILE
                Example: mark:download marker LOGO logo.bin --kind dot-logo""")
public final class MarkDownload extends StoredFileCommand {
    @Option(name = "--overwrite", description = "Replace the file if it exists.")
    boolean overwrite;

    @Override
    protected void act(Call call, MarkingHead head, String name, StoredFile.Kind chosen) {
        ServerFile file = ServerFile.of(call.args().last("file"));
        file.checkWritable(overwrite);
        Work<Integer> work = transfer(
                call,
                name,
                progress -> head.download(name, chosen, progress).thenApply(content -> {
                    file.write(content, overwrite);
                    return content.length;
                }));
        finish(call, work, size -> call.println("Wrote " + file + " (" + size + " bytes)"));
    }
}
