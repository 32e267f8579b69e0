package org.cellwright.driver.gcode4.internal;

import java.util.List;
import java.util.function.Supplier;
import org.cellwright.api.device.Action;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.Reports;

/** What the board can be told to do, besides moving an axis. */
record Gcode4Actions(Gcode4Settings settings, Dialog dialog, Axes axes, Reports reports) {

    List<DeviceAction> all() {
        return List.of(
                action(
                        "update-parameters",
                        "Has the board update its hardware parameters; costs the positions",
                        this::updateParameters),
                action("halt", "Sends the stop command although no move of this server is under way", this::halt),
                action("unlock", "Takes up a stopped board again, once it has been switched off and on", this::unlock));
    }

    private String updateParameters() {
        dialog.order(Command.UPDATE_PARAMETERS.frame(settings.address()), axes::forget);
        return "the positions are unknown; if the board's address has changed, put it in the .cfg";
    }

    private String halt() {
        dialog.halt();
        axes.forget();
        return dialog.costOfStop();
    }

    private String unlock() {
        dialog.assumeNothing();
        // Fails if the board is still deaf.
        axes.readDelay();
        reports.startAfresh("the board was declared restarted");
        return "the positions and the outputs are unknown";
    }

    private static DeviceAction action(String name, String description, Supplier<String> code) {
        return new DeviceAction(new Action(name, description, List.of(), true), arguments -> code.get());
    }
}
