package org.cellwright.shell.internal.counter;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.text.Numbers;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "counter", name = "set", description = "Moves a counter forward, for good.", detailedDescription = """
                Usage: counter:set COUNTER=NEXT
                NEXT is the next value, in decimal. The journal records who set it.
                Example: counter:set plates=5000""")
public final class CounterSet extends CellCommand {
    @Override
    protected void run(Call call) {
        List<String> words = call.args().rest();
        List<String> pair = words.size() == 1 ? List.of(words.get(0).split("=", 2)) : words;
        if (pair.size() != 2) {
            throw call.args().invalid("Name one counter and its next value");
        }
        new CounterTable(call.services())
                .set(call, pair.get(0), Args.parse(pair.get(0), pair.get(1), Numbers::parseWhole));
    }
}
