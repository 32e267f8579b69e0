package ${package}.driver.internal;

import java.util.List;
import org.cellwright.driver.DeviceAction;

/** What the controller can be told to do, besides moving an axis. */
record StageActions(Dialog dialog) {

    List<DeviceAction> all() {
        return List.of(DeviceAction.of("save", "Writes both currents to the non-volatile memory", () -> {
            dialog.act(Command.save());
            return "both currents are saved";
        }));
    }
}
