package org.cellwright.driver.mt2.internal;

import java.util.List;
import java.util.function.Supplier;
import org.cellwright.api.Range;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.AxisUnits;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.DeviceParameter;

/** The parameters and actions of an MT2. */
final class Extras {

    private static final ValueType TEXT = new ValueType.Text(1000);

    /** In the order of their codes. */
    private static final List<String> CURRENTS = List.of("off", "eighth", "full");

    private Extras() {}

    static List<DeviceParameter> parameters(Dialog dialog) {
        return List.of(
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

    /** @param axis supplies the axis anew, since connecting replaces it */
    static List<DeviceParameter> axisParameters(Dialog dialog, int channel, Supplier<Stepper> axis, AxisUnits units) {
        Supplier<Object> holding = () ->
                CURRENTS.get((int) dialog.setting(Command.GET_HOLDING.on(channel), new Range(0, CURRENTS.size() - 1)));
        return List.of(
                units.speed(
                        "speed",
                        "The speed that the controller holds now",
                        Command.SPEED_RANGE,
                        () -> (double) axis.get().readSpeed(),
                        speed -> {
                            dialog.requireRest();
                            axis.get().readSpeed();
                            axis.get().setSpeed(speed, true);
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

    static List<DeviceAction> actions(Dialog dialog) {
        return List.of(new DeviceAction(
                new Action("store", "Writes both speeds to the non-volatile memory, which wears", List.of(), true),
                arguments -> store(dialog)));
    }

    private static String store(Dialog dialog) {
        dialog.requireRest();
        dialog.act(Command.STORE.with(), () -> {}, () -> {});
        List<ErrorBit> errors = dialog.last().errors(ErrorBit::isAboutMemory);
        if (!errors.isEmpty()) {
            throw ErrorBit.failure(errors);
        }
        return "both speeds are stored";
    }
}
