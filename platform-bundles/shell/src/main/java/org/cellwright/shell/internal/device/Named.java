package org.cellwright.shell.internal.device;

import java.util.List;
import java.util.function.Function;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.text.Words;

/** Finds one of a device's parameters or actions, ignoring letter case. */
final class Named {
    private Named() {}

    static Parameter parameter(Device device, String name) {
        return find(device, "parameter", name, device.parameters(), Parameter::name);
    }

    static Action action(Device device, String name) {
        return find(device, "action", name, device.actions(), Action::name);
    }

    private static <T> T find(Device device, String kind, String name, List<T> known, Function<T, String> nameOf) {
        return known.stream()
                .filter(each -> nameOf.apply(each).equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND,
                        device.name() + " has no " + kind + " " + Words.quote(name) + "; "
                                + Words.suggest(name, known.stream().map(nameOf).toList())));
    }
}
