package org.cellwright.cell.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.MotionAxis;

/** The equipment at one moment. It is empty while the bundle that hosts the devices is away. */
record Inventory(
        List<Device> devices,
        List<MotionAxis> axes,
        List<MarkingHead> heads,
        List<IoPort> ports,
        Map<String, List<Device>> byName) {
    static final Inventory EMPTY = new Inventory(List.of(), List.of(), List.of(), List.of());

    Inventory(List<Device> devices, List<MotionAxis> axes, List<MarkingHead> heads, List<IoPort> ports) {
        this(
                devices,
                axes,
                heads,
                ports,
                devices.stream().collect(Collectors.groupingBy(device -> key(device.name()))));
    }

    static String key(String device) {
        return device.toLowerCase(Locale.ROOT);
    }

    static Inventory of(Equipment equipment) {
        return new Inventory(equipment.devices(), equipment.axes(), equipment.heads(), equipment.ioPorts());
    }

    List<String> names() {
        return devices.stream().map(Device::name).distinct().toList();
    }

    /** Two files may claim one name. */
    Stream<Device> named(String name) {
        return byName.getOrDefault(key(name), List.of()).stream();
    }

    Stream<MotionAxis> axesOf(String device) {
        return axes.stream().filter(axis -> axis.device().equalsIgnoreCase(device));
    }

    Stream<MarkingHead> headsOf(String device) {
        return heads.stream().filter(head -> head.name().equalsIgnoreCase(device));
    }

    boolean moves(String device) {
        return axesOf(device).anyMatch(axis -> axis.status().moving())
                || headsOf(device).anyMatch(head -> head.phase().isPresent());
    }

    /** The sentence for a device whose own emergency stop stands. */
    Optional<String> emergencyStop(String device) {
        return named(device)
                .flatMap(each -> emergencyStop(each.name(), each.status()).stream())
                .findFirst();
    }

    static Optional<String> emergencyStop(String device, DeviceStatus status) {
        return status.reason()
                .filter(reason -> reason == Reason.EMERGENCY_STOP)
                .map(reason -> device + " reports an emergency stop (" + status.message() + ")");
    }
}
