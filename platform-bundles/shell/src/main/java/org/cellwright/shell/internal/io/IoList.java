package org.cellwright.shell.internal.io;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.text.Flags;
import org.cellwright.json.DeviceJson;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "io",
        name = "list",
        description = "Lists the input and output lines and their values.",
        detailedDescription = """
                Usage: io:list
                Example: io:list --json""")
public final class IoList extends ListingCommand {
    private record Row(String device, LineStatus line) {}

    @Override
    protected void run(Call call) {
        call.args().end();
        Listing<Row> listing = new Listing<Row>(row -> DeviceJson.of(row.device(), row.line()))
                .tableOnly("name", row -> row.line().name())
                .tableOnly("device", Row::device)
                .tableOnly("direction", row -> row.line().direction().name().toLowerCase(Locale.ROOT))
                .tableOnly("number", row -> row.line().number())
                .tableOnly("value", row -> row.line().value().map(Flags::format).orElse("unknown"));
        List<IoPort> ports = call.equipment().ioPorts();
        // An idle controller is seldom asked. One that is busy or offline keeps its last known values.
        CompletableFuture<Void> read =
                Work.settled(ports.stream().map(IoPort::read).toList());
        new Work<>(read.completeOnTimeout(null, 1, TimeUnit.SECONDS)).await(call);
        print(
                call,
                listing,
                ports.stream()
                        .flatMap(port -> port.lines().stream().map(line -> new Row(port.device(), line)))
                        .toList());
    }
}
