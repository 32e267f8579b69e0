package org.cellwright.shell.internal.device;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Device;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.transport.Port;
import org.cellwright.api.transport.Transport;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.ListingCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "ports",
        description = "Lists this machine's ports, and the devices that use them.",
        detailedDescription = """
                Usage: device:ports
                No port is opened.
                Example: device:ports --json""")
public final class DevicePorts extends ListingCommand {
    @Override
    protected void run(Call call) {
        call.args().end();
        List<Device> devices = call.services().all(Equipment.class).isEmpty()
                ? List.of()
                : call.devices().all();
        Listing<Port> listing = new Listing<Port>()
                .field("port", Port::address)
                .field("description", Port::description)
                .field(
                        "devices",
                        port -> devices.stream()
                                .filter(device -> isSame(device.port(), port.address()))
                                .map(Device::name)
                                .toList());
        print(
                call,
                listing,
                call.services().all(Transport.class).stream()
                        .flatMap(transport -> transport.ports().stream())
                        .toList());
    }

    /** A port is listed by its stable link, and may be configured by its device node. */
    private static boolean isSame(String configured, String listed) {
        try {
            return configured.replace("\\\\.\\", "").equalsIgnoreCase(listed)
                    || (configured.startsWith("/") && Files.isSameFile(Path.of(configured), Path.of(listed)));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }
}
