package org.cellwright.shell.internal.journal;

import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Numbers;
import org.cellwright.shell.internal.Args;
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
    private static final int LONGEST_LAST = 10_000;

    @Option(name = "--outcome", description = "Only parts that are marked, failed, unknown, scrapped or marking.")
    @Nullable
    String outcome;

    @Option(name = "--id", description = "Only the part with this id.")
    @Nullable
    String id;

    @Option(name = "--last", description = "Only the newest matches, up to this many.")
    @Nullable
    String last;

    @Override
    protected void run(Call call) {
        Optional<Integer> newest = Args.option("--last", last, new ValueType.Whole(1, LONGEST_LAST)::convert)
                .map(Long::intValue);
        new PartSearch(call, Optional.ofNullable(outcome), Args.option("--id", id, Numbers::parseWhole))
                .print(newest, isJson());
    }
}
