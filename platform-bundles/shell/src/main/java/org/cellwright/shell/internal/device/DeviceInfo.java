package org.cellwright.shell.internal.device;

import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "info",
        description = "Shows all that is known of a device.",
        detailedDescription = """
                Usage: device:info DEVICE
                Example: device:info table""")
public final class DeviceInfo extends ListingCommand {
    @Override
    protected void run(Call call) {
        Equipment equipment = call.equipment();
        Device device = call.devices().named(call.args().last("device"));
        List<String> axes = equipment.axes().stream()
                .filter(axis -> axis.device().equals(device.name()))
                .map(MotionAxis::name)
                .toList();
        List<String> lines = equipment.ioPorts().stream()
                .filter(port -> port.device().equals(device.name()))
                .flatMap(port -> port.lines().stream())
                .map(LineStatus::name)
                .toList();
        Listing<DeviceList.Row> listing = DeviceList.listing()
                .field("since", row -> row.status().since())
                .field("identity", row -> device.identity())
                .field("axes", row -> axes)
                .field("lines", row -> lines)
                .field(
                        "parameters",
                        row -> device.parameters().stream().map(Parameter::name).toList())
                .field(
                        "actions",
                        row -> device.actions().stream().map(Action::name).toList());
        if (isJson()) {
            print(call, listing, List.of(new DeviceList.Row(device)));
        } else {
            listing.printDetails(call, new DeviceList.Row(device));
        }
    }
}
