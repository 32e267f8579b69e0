package org.cellwright.driver.e10.internal.actions;

import java.util.List;
import java.util.Map;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.e10.internal.dialect.Dialect;
import org.cellwright.driver.e10.internal.dialect.VariableTypes;
import org.cellwright.driver.e10.internal.dialog.Dialog;
import org.cellwright.driver.e10.internal.protocol.Command;
import org.cellwright.driver.e10.internal.protocol.Names;
import org.cellwright.driver.e10.internal.protocol.Verdict;

/**
 * Saves a stored file with a new value or under a new name. It loads the file itself: what happens to be loaded is
 * mostly the empty file that follows a mark, which must not replace a good one.
 *
 * @param unload takes the loaded file away, so that the START button cannot mark it
 */
public record SaveAction(Dialog dialog, Dialect dialect, VariableTypes types, Runnable unload) {
    public DeviceAction action() {
        Action.Argument as = new Action.Argument("as", "Another name to save it under", FileArguments.TEXT, false);
        return new DeviceAction(
                new Action(
                        "save",
                        "Saves a stored file with a new value, or under another name",
                        FileArguments.describe(true, as),
                        true),
                this::save);
    }

    private String save(Map<String, Object> given) {
        List<Command<Verdict>> loading = new FileArguments(dialect, types).commands(given);
        String name = Names.file(String.valueOf(given.containsKey("as") ? given.get("as") : given.get("file")));
        loading.forEach(dialog::check);
        try {
            loading.forEach(dialog::prepare);
            dialog.perform(dialect.save(name));
        } catch (CellwrightException failure) {
            if (failure.reason() != Reason.LINK_LOST && failure.reason() != Reason.TIMEOUT) {
                unload.run();
            }
            throw failure;
        }
        unload.run();
        return "saved as " + name;
    }
}
