package org.cellwright.driver.gcode4.internal;

import java.util.List;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.Reports;

/** What the board can be told to do, besides moving an axis. */
record Gcode4Actions(Gcode4Settings settings, Dialog dialog, Axes axes, Reports reports) {

    List<DeviceAction> all() {
        return List.of(
                DeviceAction.of(
                        "update-parameters",
                        "Has the board update its hardware parameters; costs the positions",
                        this::updateParameters),
                DeviceAction.of(
                                "halt",
                                "Sends the stop command although no move of this server is under way",
                                this::halt)
                        .recovering(),
                DeviceAction.of(
                                "unlock",
                                "Takes up a stopped board again, once it has been switched off and on",
                                this::unlock)
                        .recovering());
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
}
