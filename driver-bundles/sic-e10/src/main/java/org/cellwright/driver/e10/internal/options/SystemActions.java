package org.cellwright.driver.e10.internal.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.DeviceAction;

/** The actions that configure or interrupt the controller. */
public record SystemActions(OptionStore store, Restarts restarts) {
    private static final String ALL = "all";

    public List<DeviceAction> all() {
        return List.of(
                action("reload", "Applies the machine, third axis and advanced options", List.of(), arguments -> {
                    restarts.reload();
                    return "reloaded";
                }),
                action(
                        "restart",
                        "Restarts the controller, which applies every option and drops the outputs",
                        List.of(),
                        arguments -> restarts.restart() ? "restarted" : "restarting; the device reconnects by itself"),
                setPortSpeed(),
                deleteOption(),
                setThirdAxis());
    }

    private DeviceAction setPortSpeed() {
        List<Action.Argument> arguments = List.of(
                new Action.Argument("baud", "The new speed", new ValueType.Choice(Restarts.PORT_SPEEDS), true),
                new Action.Argument(
                        "port",
                        "The port; the one in use unless given",
                        new ValueType.Choice(List.of("current", "host", "serial")),
                        false),
                force(true));
        return action("set-port-speed", "Changes a serial port's baud rate", arguments, given -> {
            checkForced(given, "the controller is out of reach until the device's baud is changed to match");
            String port = given.getOrDefault("port", "current").toString();
            restarts.setPortSpeed(Character.toUpperCase(port.charAt(0)), String.valueOf(given.get("baud")));
            return "changed; if this device uses that port, set its baud to match";
        });
    }

    private DeviceAction deleteOption() {
        List<String> names = Stream.concat(Stream.of(ControlOption.values()).map(ControlOption::word), Stream.of(ALL))
                .toList();
        List<Action.Argument> arguments = List.of(
                new Action.Argument("name", "The option, or all", new ValueType.Choice(names), true), force(false));
        return action("delete-option", "Returns an option to the controller's built-in values", arguments, given -> {
            Optional<ControlOption> one = Stream.of(ControlOption.values())
                    .filter(option -> option.word().equals(given.get("name")))
                    .findAny();
            if (one.map(ControlOption::needsForce).orElse(true)) {
                checkForced(given, "the controller forgets its head or its counts");
            }
            if (one.isEmpty()) {
                store.deleteAll();
            } else if (!store.put(one.get(), Optional.empty())) {
                return "it was not set";
            }
            restarts.reloadIfDue();
            return store.pending().isEmpty() ? "deleted" : "deleted; restart the controller for it to take effect";
        });
    }

    /** One action for all its values, since a kind with another kind's numbers would make no sense. */
    private DeviceAction setThirdAxis() {
        List<Slot> slots = ThirdAxis.slots();
        List<Action.Argument> arguments = new ArrayList<>();
        slots.forEach(slot -> arguments.add(new Action.Argument(slot.name(), slot.description(), slot.type(), false)));
        arguments.add(force(true));
        return action("set-third-axis", "Describes the third axis; what is not given stays", arguments, given -> {
            checkForced(given, "wrong values can drive the axis into its stop");
            UnaryOperator<byte[]> change = data -> {
                slots.stream()
                        .filter(slot -> given.containsKey(slot.name()))
                        .forEach(slot -> slot.put().accept(data, given.get(slot.name())));
                return data;
            };
            byte[] fresh = change.apply(ThirdAxis.usual());
            Optional<byte[]> held = store.read(ControlOption.THIRD_AXIS);
            store.replace(
                    ControlOption.THIRD_AXIS,
                    held,
                    held.map(byte[]::clone).map(change).or(() -> Optional.of(fresh)));
            restarts.reloadIfDue();
            return "set";
        });
    }

    private static Action.Argument force(boolean required) {
        return new Action.Argument(
                "force", "on, to confirm what can put the controller out of use", new ValueType.Flag(), required);
    }

    private static void checkForced(Map<String, Object> given, String risk) {
        if (!given.getOrDefault("force", false).equals(true)) {
            throw new CellwrightException(Reason.INVALID_INPUT, "this needs force=on: " + risk);
        }
    }

    private static DeviceAction action(
            String name,
            String description,
            List<Action.Argument> arguments,
            Function<Map<String, Object>, String> code) {
        return new DeviceAction(new Action(name, description, arguments, true), code);
    }
}
