package org.cellwright.shell.internal.counter;

import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "counter",
        name = "list",
        description = "Lists the counters with their next values.",
        detailedDescription = """
                Usage: counter:list [COUNTER]
                With a name, it lists the values that were passed over, and by whom.
                Example: counter:list""")
public final class CounterList extends ListingCommand {
    @Override
    protected void run(Call call) {
        CounterTable table = new CounterTable(call.services());
        if (call.args().isEmpty()) {
            table.list(call, isJson());
        } else {
            table.gaps(call, call.args().last("counter"), isJson());
        }
    }
}
