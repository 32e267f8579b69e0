package org.cellwright.support.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.transport.SerialFormat;
import org.cellwright.api.transport.Transport;
import org.cellwright.driver.DeviceDriver;
import org.cellwright.support.internal.line.Bus;

/** Which device has which name and which line. Safe for any thread. */
final class Claims {
    private final Map<String, DeviceConfiguration> devices = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, DeviceConfiguration> names = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, SharedLine> lines = new HashMap<>();

    private record SharedLine(Bus bus, SerialFormat serial, List<DeviceConfiguration> users) {}

    /** Throws if the device wants a name or a line that it cannot have. */
    synchronized void check(DeviceConfiguration device, Assembly assembly, DeviceDriver driver, String line) {
        DeviceConfiguration namesake = devices.get(device.name());
        if (namesake != null) {
            throw taken("the device name " + device.name() + " is already used by " + namesake.fileName());
        }
        Map<String, String> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        assembly.names().forEach((key, name) -> {
            DeviceConfiguration other = names.get(name);
            String user = other != null ? other.fileName() : own.putIfAbsent(name, key);
            if (user != null) {
                throw taken(key + ": the name " + name + " is already used by " + user + "; choose another");
            }
        });
        SharedLine shared = lines.get(line);
        if (shared != null) {
            DeviceConfiguration first = shared.users().get(0);
            if (!driver.sharesLine() || !first.family().equals(device.family())) {
                throw taken("port: " + device.port() + " is already used by " + first.fileName());
            }
            if (!shared.serial().equals(assembly.request().serial())) {
                throw taken("baud: differs from " + first.fileName() + ", which is on the same port");
            }
        }
    }

    /** Takes what {@link #check} has allowed, and returns the line, whose thread starts with its first device. */
    synchronized Bus take(DeviceConfiguration device, Assembly assembly, Transport transport, String line) {
        devices.put(device.name(), device);
        assembly.names().values().forEach(name -> names.put(name, device));
        SharedLine shared = lines.computeIfAbsent(
                line,
                key -> new SharedLine(
                        Bus.start(key, transport), assembly.request().serial(), new ArrayList<>()));
        shared.users().add(device);
        return shared.bus();
    }

    synchronized void giveBack(DeviceConfiguration device, Assembly assembly, String line) {
        devices.remove(device.name());
        assembly.names().values().forEach(names::remove);
        SharedLine shared = requireNonNull(lines.get(line));
        shared.users().remove(device);
        if (shared.users().isEmpty()) {
            lines.remove(line);
            shared.bus().end();
        }
    }

    private static CellwrightException taken(String sentence) {
        return new CellwrightException(Reason.MISCONFIGURED, sentence);
    }
}
