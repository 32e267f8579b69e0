package org.cellwright.driver.gcode4.internal;

import java.util.List;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.DeviceParameter;

/** The board's settings and readings, as parameters. */
record Gcode4Parameters(Dialog dialog, Axes axes) {

    List<DeviceParameter> ofController() {
        return List.of(
                DeviceParameter.setting(
                        "delay",
                        "The board's delay",
                        new ValueType.Whole(0, 0xFFFF),
                        "ms",
                        () -> (long) axes.readDelay(),
                        millis -> axes.writeDelay(((Long) millis).intValue())),
                DeviceParameter.readOnly(
                        "stopped",
                        "Whether the board waits for its home command after a stop",
                        new ValueType.Flag(),
                        "",
                        dialog::isStopped));
    }
}
