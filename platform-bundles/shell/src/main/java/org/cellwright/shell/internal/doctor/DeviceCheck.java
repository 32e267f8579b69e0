package org.cellwright.shell.internal.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.health.Finding;
import org.cellwright.api.health.HealthCheck;
import org.cellwright.api.transport.Port;
import org.cellwright.api.transport.Transport;
import org.cellwright.shell.internal.Devices;
import org.cellwright.shell.internal.Services;

/** Devices that do not work, and ports whose names will not last. */
record DeviceCheck(Services services, Folders folders) implements HealthCheck {
    private static final Pattern NUMBERED = Pattern.compile(".*/tty(USB|ACM)\\d+");
    private static final Pattern SCHEME = Pattern.compile("(?i)(tcp|rfc2217|gpib|sim):.*");
    private static final Pattern FEATURE = Pattern.compile("install the feature (cellwright-[\\w-]+)");

    @Override
    public List<Finding> findings() {
        if (services.all(Equipment.class).isEmpty()) {
            return List.of(Finding.error(
                    "devices",
                    "the driver support is not running, so there are none",
                    "wait if the server is starting; otherwise mend or start org.cellwright.driver.support"));
        }
        List<Finding> findings = new ArrayList<>();
        for (Device device : new Devices(services).all()) {
            trouble(device).ifPresent(findings::add);
            unstablePort(device).ifPresent(findings::add);
        }
        return findings;
    }

    private Optional<Finding> trouble(Device device) {
        DeviceStatus status = device.status();
        String name = device.name();
        String problem = "it is " + status.state() + (status.message().isEmpty() ? "" : ": " + status.message());
        return switch (status.state()) {
            case ONLINE ->
                Optional.of(Finding.warning(name, problem, "see device:trace " + name))
                        .filter(note -> !status.message().isEmpty());
            case CONNECTING -> Optional.of(Finding.warning(name, problem, "ask again in a moment"));
            case FAULT ->
                Optional.of(Finding.error(
                        name,
                        problem,
                        "remove the cause; then mark:reset " + name + " or device:do " + name + " reset"));
            default -> Optional.of(Finding.error(name, problem, cure(device, status)));
        };
    }

    private String cure(Device device, DeviceStatus status) {
        Matcher feature = FEATURE.matcher(status.message());
        if (status.reason().equals(Optional.of(Reason.INTERNAL))) {
            return "this is a defect in its driver: install a mended version; log:display has the details";
        } else if (status.reason().equals(Optional.of(Reason.NOT_FOUND))) {
            return "unless device:drivers lists a broken driver for it, or the file's name is wrong: "
                    + folders.howToInstall(
                            "cellwright-driver-" + device.family().replaceAll("\\W", ""));
        } else if (feature.find()) {
            return folders.howToInstall(feature.group(1));
        } else if (status.message().contains("no installed transport takes")) {
            return transportCure(device.port());
        } else if (status.state() == DeviceState.MISCONFIGURED) {
            return "correct its file in etc/, which is applied at once";
        }
        return permissionCure(device.port())
                .orElse("check its power, cable and port; device:ports, device:probe and device:trace help");
    }

    private String transportCure(String port) {
        Matcher scheme = SCHEME.matcher(port);
        if (!scheme.matches()) {
            return port.matches("/.*|(?i:COM\\d+)")
                    ? folders.howToInstall("cellwright-transport-serial")
                    : "correct the port";
        }
        String word = scheme.group(1).toLowerCase(Locale.ROOT);
        return word.equals("sim")
                ? "feature:list shows whether there is a cellwright-simulator-<family>; install that, or give a real port"
                : folders.howToInstall("cellwright-transport-" + word);
    }

    private static Optional<String> permissionCure(String port) {
        try {
            Path node = Path.of(port);
            if (!node.isAbsolute() || (Files.isReadable(node) && Files.isWritable(node))) {
                return Optional.empty();
            }
            String group = Files.readAttributes(node, PosixFileAttributes.class)
                    .group()
                    .getName();
            return Optional.of("sudo usermod -aG " + group + " " + System.getProperty("user.name")
                    + "; then log in again and restart the server");
        } catch (IOException | InvalidPathException | UnsupportedOperationException noSuchNode) {
            return Optional.empty();
        }
    }

    private Optional<Finding> unstablePort(Device device) {
        // A GPIB address ends in its adapter's port.
        String port = device.port().substring(device.port().indexOf('@') + 1);
        if (!NUMBERED.matcher(port).matches()) {
            return Optional.empty();
        }
        String cure = services.all(Transport.class).stream()
                .flatMap(transport -> transport.ports().stream())
                .map(Port::address)
                .filter(other -> !NUMBERED.matcher(other).matches() && isSame(other, port))
                .findFirst()
                .map(stable -> "write " + stable + " in its place")
                .orElse("with the adapter plugged in, take its lasting name from device:ports");
        return Optional.of(
                Finding.warning(device.name(), port + " may be another adapter after a restart or a replugging", cure));
    }

    private static boolean isSame(String one, String other) {
        try {
            return Files.isSameFile(Path.of(one), Path.of(other));
        } catch (IOException | InvalidPathException absent) {
            return false;
        }
    }
}
