package org.cellwright.shell.internal.axis;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "axis",
        name = "stop",
        description = "Stops axes; with no name, all of them.",
        detailedDescription = """
                Usage: axis:stop [AXIS...]
                It tries every axis, and names those that could not be stopped.
                Example: axis:stop x""")
public final class AxisStop extends ActingCommand {
    /** A slip in one word must not keep the other axes running. */
    @Override
    protected boolean isStrict() {
        return false;
    }

    @Override
    protected void run(Call call) {
        Equipment equipment = call.equipment();
        boolean all = call.args().isEmpty();
        Set<MotionAxis> axes = new LinkedHashSet<>(all ? equipment.axes() : List.of());
        List<CellwrightException> unknown = new ArrayList<>();
        for (String name : call.args().rest()) {
            try {
                axes.add(equipment.axis(name));
            } catch (CellwrightException e) {
                unknown.add(e);
            }
        }
        Axes known = new Axes(axes.stream().map(axis -> axis.as(call.caller())).toList());
        Work<Void> stopping = new Work<>(known.stop());
        if (all || !unknown.isEmpty()) {
            stopDevicesWithoutDriver(call);
        }
        finish(call, stopping, done -> {});
        if (!unknown.isEmpty()) {
            throw unknown.get(0);
        }
    }

    /** Their axes are gone for the moment, but a job that waits for the driver's return must hear the stop. */
    private static void stopDevicesWithoutDriver(Call call) {
        for (Device device : call.equipment().devices()) {
            if (device.status().state() == DeviceState.MISCONFIGURED) {
                var unused = device.as(call.caller()).stop();
            }
        }
    }
}
