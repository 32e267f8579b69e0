package org.cellwright.driver.laseraxis.internal;

import java.util.List;
import java.util.Locale;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.DeviceParameter;

/** What the box has reported, as parameters. */
record LaserAxisParameters(Axes axes) {
    private static final ValueType TEXT = new ValueType.Text(100);

    List<DeviceParameter> ofController() {
        return List.of(DeviceParameter.readOnly(
                "door",
                "What the box last said of the door, which holds every move while it is open",
                new ValueType.Choice(List.of("unknown", "open", "closed")),
                "",
                () -> axes.door().name().toLowerCase(Locale.ROOT)));
    }

    List<DeviceParameter> ofAxis(int channel) {
        return List.of(DeviceParameter.readOnly(
                "lastReport",
                "What the box last said of this axis, in its own counts",
                TEXT,
                "",
                () -> axes.get(channel).lastReport()));
    }
}
