package org.cellwright.shell.internal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.text.Words;

/** The drivers' devices, and after them those that other bundles register, such as a laser bridge. */
public record Devices(Services services) {
    public List<Device> all() {
        List<Device> hosted = services.get(Equipment.class).devices();
        Stream<Device> others = services.all(Device.class).stream()
                .filter(device -> hosted.stream().noneMatch(each -> isSame(each, device)))
                .sorted(Comparator.comparing(Device::name));
        return Stream.concat(hosted.stream(), others).toList();
    }

    public Device named(String name) {
        Equipment equipment = services.get(Equipment.class);
        try {
            return equipment.device(name);
        } catch (CellwrightException notHosted) {
            List<Device> all = all();
            return all.stream()
                    .filter(device -> device.name().equalsIgnoreCase(name))
                    .findFirst()
                    .orElseThrow(() -> all.size() == equipment.devices().size() ? notHosted : notFound(name, all));
        }
    }

    private static CellwrightException notFound(String name, List<Device> all) {
        return new CellwrightException(
                Reason.NOT_FOUND,
                "there is no device " + Words.quote(name) + "; "
                        + Words.suggest(name, all.stream().map(Device::name).toList()));
    }

    private static boolean isSame(Device one, Device other) {
        return one.name().equals(other.name()) && one.family().equals(other.family());
    }
}
