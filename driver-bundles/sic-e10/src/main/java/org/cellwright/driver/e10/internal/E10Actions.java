package org.cellwright.driver.e10.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.e10.internal.actions.ManualActions;
import org.cellwright.driver.e10.internal.actions.SaveAction;
import org.cellwright.driver.e10.internal.actions.TelegramsAction;
import org.cellwright.driver.e10.internal.options.Machine;
import org.cellwright.driver.e10.internal.options.SystemActions;

/**
 * What the controller can be told to do, besides marking.
 *
 * @param unload takes the loaded file away
 */
record E10Actions(Parts parts, Runnable unload) {

    List<DeviceAction> all() {
        E10Settings settings = parts.settings();
        List<DeviceAction> all = new ArrayList<>();
        all.addAll(new ManualActions(parts.dialog(), parts.dialect(), this::scribing, settings.markTimeout()).all());
        all.add(new SaveAction(parts.dialog(), parts.dialect(), settings.variables(), unload).action());
        all.addAll(new SystemActions(parts.options(), parts.restarts()).all());
        all.add(new TelegramsAction(parts.dialect(), settings.variables()).action());
        return List.copyOf(all);
    }

    private Optional<Boolean> scribing() {
        return parts.fittings().machine().map(Machine::scribing).or(parts.settings()::scribing);
    }
}
