package org.cellwright.shell.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.CellwrightException;
import org.cellwright.cell.Cells;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "cell",
        name = "stop",
        description = "Stops cells until cell:reset; with no name, every device.",
        detailedDescription = """
                Usage: cell:stop [CELL...]
                It tries every device, and names those that could not be halted. An unknown name stops everything.
                Example: cell:stop line1""")
public final class CellStop extends ActingCommand {
    /** A slip in one word must not keep a cell running. */
    @Override
    protected boolean isStrict() {
        return false;
    }

    @Override
    protected void run(Call call) {
        Cells cells = call.services().get(Cells.class);
        List<CompletableFuture<Void>> stops = new ArrayList<>();
        if (call.args().isEmpty()) {
            stops.add(cells.stopAll(call.caller()));
        }
        for (String name : call.args().rest()) {
            stops.add(cells.stop(name, call.caller()));
        }
        finish(call, new Work<>(Work.settled(stops).thenRun(() -> throwFailures(stops))), done -> {});
    }

    private static void throwFailures(List<CompletableFuture<Void>> stops) {
        List<CellwrightException> failures =
                stops.stream().flatMap(stop -> Work.failureOf(stop).stream()).toList();
        if (!failures.isEmpty()) {
            throw new CellwrightException(
                    failures.get(0).reason(),
                    failures.stream().map(CellwrightException::getMessage).collect(Collectors.joining("\n")),
                    true);
        }
    }
}
