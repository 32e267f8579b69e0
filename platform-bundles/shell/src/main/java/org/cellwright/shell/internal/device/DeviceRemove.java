package org.cellwright.shell.internal.device;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.device.Device;
import org.cellwright.config.DeviceFiles;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.Listing;
import org.cellwright.shell.internal.VerbatimParser;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "device",
        name = "remove",
        description = "Removes a device, and keeps its file as <file>.removed.",
        detailedDescription = """
                Usage: device:remove DEVICE
                Example: device:remove table""")
public final class DeviceRemove extends ActingCommand {
    private static final Duration LEAVING = Duration.ofSeconds(30);

    @Option(name = "--family", description = "Which one, if devices of several families have this name.")
    @Nullable
    String family;

    @Override
    protected void run(Call call) {
        String name = call.args().last("device");
        Supplier<List<String>> families = () -> call.devices().all().stream()
                .filter(device -> device.name().equalsIgnoreCase(name))
                .map(Device::family)
                .toList();
        List<String> before = families.get();
        if (family == null && Set.copyOf(before).size() > 1) {
            throw call.args()
                    .invalid("Several devices have this name; add --family with one of " + Listing.text(before));
        }
        String chosen = family != null ? family : call.devices().named(name).family();
        Path kept = call.services().get(DeviceFiles.class).remove(chosen, name);
        if (waits() && !before.isEmpty()) {
            call.progress(name + ": leaving");
            call.waitUntil(() -> families.get().size() < before.size(), LEAVING);
        }
        call.println("Kept its file as " + kept);
    }
}
