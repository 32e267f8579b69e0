package org.cellwright.driver.mt2.internal;

import java.util.List;
import org.cellwright.api.device.Action;
import org.cellwright.driver.DeviceAction;

/** What the controller can be told to do, besides moving an axis. */
record Mt2Actions(Dialog dialog) {

    List<DeviceAction> all() {
        return List.of(new DeviceAction(
                new Action("save", "Writes both speeds to the non-volatile memory, which wears", List.of(), true),
                arguments -> save()));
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
