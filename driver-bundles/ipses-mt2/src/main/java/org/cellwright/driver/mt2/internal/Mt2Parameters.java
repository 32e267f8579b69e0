package org.cellwright.driver.mt2.internal;

import java.util.List;
import java.util.function.Supplier;
import org.cellwright.api.Range;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.AxisUnits;
import org.cellwright.driver.DeviceParameter;

/** The controller's settings and readings, as parameters. */
record Mt2Parameters(Dialog dialog, Axes axes) {

    private static final ValueType TEXT = new ValueType.Text(1000);

    /** In the order of their codes. */
    private static final List<String> CURRENTS = List.of("off", "eighth", "full");

    List<DeviceParameter> ofController() {
        return List.of(
                DeviceParameter.readOnly(
                        "firmware",
                        "The firmware's version",
                        TEXT,
                        "",
                        () -> dialog.ask(Command.VERSION.with(), Replies::version)),
                DeviceParameter.readOnly(
                        "status",
                        "The status bits that are set",
                        TEXT,
                        "",
                        () -> dialog.status().words()),
                DeviceParameter.readOnly("lastError", "The last error that the controller told", TEXT, "", () -> {
                    dialog.status();
                    return dialog.lastError();
                }));
    }

    List<DeviceParameter> ofAxis(int channel, AxisUnits units) {
        Supplier<Object> holding = () ->
                CURRENTS.get((int) dialog.setting(Command.GET_HOLDING.on(channel), new Range(0, CURRENTS.size() - 1)));
        return List.of(
                units.speed(
                        "speed",
                        "The speed that the controller holds now",
                        Command.SPEED_RANGE,
                        () -> (double) axes.get(channel).readSpeed(),
                        speed -> {
                            dialog.requireRest();
                            axes.get(channel).readSpeed();
                            axes.get(channel).setSpeed(speed, true);
                        }),
                DeviceParameter.setting(
                        "holdingCurrent",
                        "The current in the motor while it rests",
                        new ValueType.Choice(CURRENTS),
                        "",
                        holding,
                        value -> dialog.set(
                                Command.SET_HOLDING.on(channel, CURRENTS.indexOf((String) value)),
                                true,
                                () -> holding.get().equals(value))));
    }
}
