package org.cellwright.shell.internal.cell;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.cell.Cells;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "cell",
        name = "reset",
        description = "Lets a stopped cell take work again; with no name, all of them.",
        detailedDescription = """
                Usage: cell:reset [CELL]
                It starts nothing, and is refused while an interlock is open or an emergency stop stands.
                Example: cell:reset line1""")
public final class CellReset extends CellCommand {
    @Override
    protected void run(Call call) {
        Cells cells = call.services().get(Cells.class);
        if (call.args().isEmpty()) {
            cells.resetAll(call.caller());
        } else {
            cells.reset(call.args().last("cell"), call.caller());
        }
    }
}
