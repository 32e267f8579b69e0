package org.cellwright.driver.mt2.internal;

import java.util.List;
import org.cellwright.driver.DeviceAction;

/** What the controller can be told to do, besides moving an axis. */
record Mt2Actions(Dialog dialog) {

    List<DeviceAction> all() {
        return List.of(
                DeviceAction.of("save", "Writes both speeds to the non-volatile memory, which wears", this::save));
    }

    private String save() {
        dialog.requireRest();
        dialog.act(Command.SAVE.with(), () -> {}, () -> {});
        List<ErrorBit> errors = dialog.last().errors(ErrorBit::isAboutMemory);
        if (!errors.isEmpty()) {
            throw ErrorBit.failure(errors);
        }
        return "both speeds are saved";
    }
}
