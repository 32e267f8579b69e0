package org.cellwright.support.internal.host;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.TraceEntry;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.guard.Operation;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.whiteboard.Futures;

/** One working controller as callers see it. */
record DeviceService(DeviceConfiguration configuration, Session session, Controller controller, Caller caller)
        implements Device {
    @Override
    public String name() {
        return configuration.name();
    }

    @Override
    public String family() {
        return configuration.family();
    }

    @Override
    public String port() {
        return configuration.port();
    }

    @Override
    public DeviceStatus status() {
        return session.status();
    }

    @Override
    public Map<String, String> identity() {
        return Collections.unmodifiableMap(controller.identity());
    }

    @Override
    public List<Parameter> parameters() {
        return controller.parameters().stream()
                .map(DeviceParameter::description)
                .toList();
    }

    @Override
    public CompletableFuture<Object> get(String parameter) {
        return session.whiteboard()
                .promise(() -> session.call(null, parameter(parameter).reader()));
    }

    @Override
    public CompletableFuture<Void> set(String name, Object value) {
        return session.whiteboard().promise(() -> {
            DeviceParameter parameter = parameter(name);
            String known = parameter.description().name();
            Consumer<Object> writer = parameter
                    .writer()
                    .orElseThrow(() -> new CellwrightException(Reason.UNSUPPORTED, known + " can only be read"));
            Object checked = convert(known, parameter.description().type(), value);
            return Futures.withoutValue(
                    session.call(operation(Operation.Kind.CONFIGURE, known), Futures.returningTrue(() -> {
                        writer.accept(checked);
                        session.changed();
                    })));
        });
    }

    @Override
    public List<Action> actions() {
        return controller.actions().stream().map(DeviceAction::description).toList();
    }

    @Override
    public CompletableFuture<String> run(String name, Map<String, ?> arguments) {
        return session.whiteboard().promise(() -> {
            DeviceAction action = find(
                    "action",
                    name,
                    controller.actions(),
                    each -> each.description().name());
            Action description = action.description();
            Map<String, Object> checked = convert(description, arguments);
            return session.call(
                    description.acts() ? operation(Operation.Kind.ACTION, description.name()) : null, () -> {
                        String result = action.code().apply(checked);
                        if (description.acts()) {
                            session.changed();
                        }
                        return result;
                    });
        });
    }

    @Override
    public CompletableFuture<Void> stop() {
        return session.whiteboard().handOver(session.stop());
    }

    @Override
    public List<TraceEntry> trace() {
        return session.trace().entries();
    }

    @Override
    public Subscription followTrace(Consumer<TraceEntry> follower) {
        return session.trace().follow(follower);
    }

    @Override
    public Device as(Caller other) {
        return new DeviceService(configuration, session, controller, other);
    }

    @Override
    public String toString() {
        return "device " + name();
    }

    private Operation operation(Operation.Kind kind, String subject) {
        return new Operation(kind, name(), subject, caller);
    }

    private DeviceParameter parameter(String name) {
        return find(
                "parameter",
                name,
                controller.parameters(),
                each -> each.description().name());
    }

    private Map<String, Object> convert(Action action, Map<String, ?> given) {
        Map<String, Object> checked = new HashMap<>();
        given.forEach((name, value) -> {
            Action.Argument argument =
                    find("argument of " + action.name(), name, action.arguments(), Action.Argument::name);
            checked.put(argument.name(), convert(argument.name(), argument.type(), value));
        });
        for (Action.Argument argument : action.arguments()) {
            if (argument.required() && !checked.containsKey(argument.name())) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT,
                        action.name() + " needs " + argument.name() + "=...: " + argument.description());
            }
        }
        return checked;
    }

    private static Object convert(String name, ValueType type, Object value) {
        try {
            return type.convert(value);
        } catch (CellwrightException wrong) {
            throw wrong.at(name);
        }
    }

    private <T> T find(String what, String name, List<T> known, Function<T, String> nameOf) {
        return Directory.find(what, name, known, nameOf, () -> "");
    }
}
