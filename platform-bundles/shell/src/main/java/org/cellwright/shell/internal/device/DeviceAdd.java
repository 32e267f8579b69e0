package org.cellwright.shell.internal.device;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.config.DeviceFiles;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "add",
        description = "Writes the configuration file of a new device.",
        detailedDescription = """
                Usage: device:add FAMILY NAME port=PORT [KEY=value...]
                device:drivers FAMILY lists the keys.
                Example: device:add sms60 table port=COM3 axis.1.name=x""")
public final class DeviceAdd extends ActingCommand {
    private static final Duration CONNECTING = Duration.ofSeconds(10);

    @Override
    protected void run(Call call) {
        String family = call.args().next("family");
        String name = call.args().next("name");
        Map<String, String> settings = call.args().assignments();
        Equipment equipment = call.equipment();
        call.println("Wrote " + call.services().get(DeviceFiles.class).add(family, name, settings));
        if (!waits()) {
            return;
        }
        Supplier<Optional<DeviceStatus>> status = () -> equipment.devices().stream()
                .filter(device -> device.name().equalsIgnoreCase(name))
                .map(Device::status)
                .findFirst();
        call.progress(name + ": connecting");
        call.waitUntil(
                () -> status.get()
                        .filter(now -> now.state() != DeviceState.CONNECTING)
                        .isPresent(),
                CONNECTING);
        call.println(name + " is "
                + status.get()
                        .map(now -> now.state() + (now.message().isEmpty() ? "" : ": " + now.message()))
                        .orElse("not listed yet; see device:list"));
    }
}
