package org.cellwright.driver.e10.internal.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialect.VariableTypes;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Names;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/** The arguments that name a stored file and a value for one of its variables. */
record FileArguments(Dialect dialect, VariableTypes types) {
    static final ValueType TEXT = new ValueType.Text(1000);

    static List<Action.Argument> describe(boolean required, Action.Argument last) {
        return List.of(
                new Action.Argument("file", "A stored file", TEXT, required),
                new Action.Argument("variable", "One of its variables", TEXT, false),
                new Action.Argument("value", "The value for that variable", TEXT, false),
                last);
    }

    /** The commands that load the file and set the variable. */
    List<Command<Verdict>> commands(Map<String, Object> given) {
        if (given.containsKey("variable") != given.containsKey("value")) {
            throw new CellwrightException(Reason.INVALID_INPUT, "give both variable and value, or neither");
        }
        Map<String, String> values = given.containsKey("variable")
                ? Map.of(String.valueOf(given.get("variable")), String.valueOf(given.get("value")))
                : Map.of();
        List<Command<Verdict>> commands = new ArrayList<>();
        commands.add(dialect.loadFile(Names.file(String.valueOf(given.get("file")))));
        types.check(values, false).forEach(variable -> commands.add(dialect.setVariable(variable)));
        return commands;
    }
}
