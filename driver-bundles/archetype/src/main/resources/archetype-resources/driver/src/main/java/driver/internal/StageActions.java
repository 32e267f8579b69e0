package ${package}.driver.internal;

import java.util.List;
import org.cellwright.api.device.Action;
import org.cellwright.driver.DeviceAction;

/** What the controller can be told to do, besides moving an axis. */
record StageActions(Dialog dialog) {

    List<DeviceAction> all() {
        Action save = new Action("save", "Writes both currents to the non-volatile memory", List.of(), true);
        return List.of(new DeviceAction(save, arguments -> {
            dialog.act(Command.save());
            return "both currents are saved";
        }));
    }
}
