package ${package}.driver.internal;

import java.util.List;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.DeviceParameter;

/** The controller's settings and readings, as parameters. */
record StageParameters(Dialog dialog) {

    List<DeviceParameter> ofAxis(int channel) {
        return List.of(DeviceParameter.setting(
                "current",
                "The current in the motor",
                new ValueType.Whole(0, Command.FULL_CURRENT),
                "%",
                () -> dialog.ask(Command.current(channel)),
                percent -> dialog.act(Command.setCurrent(channel, (Long) percent))));
    }
}
