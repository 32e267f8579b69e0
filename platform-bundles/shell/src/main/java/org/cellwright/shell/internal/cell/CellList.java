package org.cellwright.shell.internal.cell;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.cell.CellStatus;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "cell",
        name = "status",
        description = "Shows the cells and their interlocks, and why work may not start.",
        detailedDescription = """
                Usage: cell:status [CELL]
                Example: cell:status --json""")
public final class CellList extends ListingCommand {
    @Override
    protected void run(Call call) {
        CellTable table = new CellTable(call.services());
        List<CellStatus> rows = call.args().isEmpty()
                ? table.all()
                : List.of(table.one(call.args().last("cell")));
        print(call, CellTable.listing(), rows);
        if (!isJson()) {
            CellTable.notes(rows).forEach(call::println);
        }
    }
}
