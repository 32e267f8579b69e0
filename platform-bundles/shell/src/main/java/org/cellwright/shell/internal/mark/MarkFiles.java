package org.cellwright.shell.internal.mark;

import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Completion;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.apache.karaf.shell.support.completers.StringsCompleter;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.StoredFile;
import org.cellwright.json.DeviceJson;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "mark", name = "files", description = "Lists the files that a head stores.", detailedDescription = """
                Usage: mark:files HEAD
                Example: mark:files marker --kind dot-logo""")
public final class MarkFiles extends ListingCommand {
    @Option(name = "--kind", description = "Only marking, dot-logo or vector-logo.")
    @Completion(
            value = StringsCompleter.class,
            values = {"marking", "dot-logo", "vector-logo"})
    @Nullable
    String kind;

    @Override
    protected void run(Call call) {
        MarkingHead head = call.equipment().head(call.args().last("head")).as(call.caller());
        Optional<StoredFile.Kind> only = FileKinds.option(kind);
        Listing<StoredFile> listing = new Listing<StoredFile>(DeviceJson::of)
                .tableOnly("name", StoredFile::name)
                .tableOnly("kind", file -> FileKinds.word(file.kind()))
                .tableOnly("size", StoredFile::size);
        print(
                call,
                listing,
                call.ask(head::files).stream()
                        .filter(file -> only.isEmpty() || only.get() == file.kind())
                        .toList());
    }
}
