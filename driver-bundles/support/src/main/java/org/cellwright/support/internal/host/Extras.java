package org.cellwright.support.internal.host;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.guard.Operation;
import org.cellwright.driver.Controller;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.support.internal.axis.AxisExtras;
import org.cellwright.support.internal.line.BoundAction;
import org.cellwright.support.internal.line.Session;
import org.cellwright.support.internal.line.Work;
import org.cellwright.support.internal.whiteboard.BoundedCalls;

/** All of one device's parameters and actions: the controller's own, and those of its axes. From any thread. */
record Extras(Session session, Controller controller, BoundedCalls calls, Optional<AxisExtras> axes) {
    Map<String, String> identity() {
        return calls.call(() -> {
            Map<String, String> copy = new LinkedHashMap<>();
            controller.identity().forEach((key, value) -> copy.put(requireNonNull(key), requireNonNull(value)));
            return Collections.unmodifiableMap(copy);
        });
    }

    List<DeviceParameter> parameters() {
        return calls.call(() -> Stream.concat(
                        List.copyOf(controller.parameters()).stream(),
                        axes.stream().flatMap(some -> some.parameters().stream()))
                .toList());
    }

    DeviceParameter parameter(String name) {
        return Directory.find(
                "parameter", name, parameters(), each -> each.description().name(), () -> "");
    }

    List<BoundAction> actions() {
        return calls.call(() -> Stream.concat(
                        controller.actions().stream().map(this::bind),
                        axes.stream().flatMap(some -> some.actions().stream()))
                .toList());
    }

    /** Checks a value for a parameter, and gives it in the parameter's Java type. */
    static Object checked(Parameter parameter, Object value, boolean force) {
        if (!parameter.writable()) {
            throw new CellwrightException(Reason.UNSUPPORTED, parameter.name() + " can only be read");
        }
        Object converted = convert(parameter.name(), parameter.type(), value);
        if (parameter.access() == Parameter.Access.FORCED && !force) {
            throw new CellwrightException(
                    Reason.INVALID_INPUT, parameter.name() + " is written only with force: " + parameter.description());
        }
        return converted;
    }

    CompletableFuture<String> run(String name, Map<String, ?> given, Caller caller) {
        BoundAction action = Directory.find(
                "action", name, actions(), each -> each.description().name(), () -> "");
        Action description = action.description();
        Map<String, Object> checked = new HashMap<>();
        given.forEach((key, value) -> {
            Action.Argument argument = Directory.find(
                    "argument of " + description.name(), key, description.arguments(), Action.Argument::name, () -> "");
            checked.put(argument.name(), convert(argument.name(), argument.type(), value));
        });
        for (Action.Argument argument : description.arguments()) {
            if (argument.required() && !checked.containsKey(argument.name())) {
                throw new CellwrightException(
                        Reason.INVALID_INPUT,
                        description.name() + " needs " + argument.name() + "=...: " + argument.description());
            }
        }
        return action.start().apply(checked, caller);
    }

    /** Runs a task that may change the controller, and reads the device again after it. */
    <T> CompletableFuture<T> change(Operation.Kind kind, String subject, Caller caller, Supplier<T> task) {
        return session.call(new Operation(kind, session.name(), subject, caller), () -> {
            T result = task.get();
            // The change stands even if the device cannot be read after it, as when it was told to restart.
            session.attempt(Work.chore(null), session::changed, unread -> {});
            return result;
        });
    }

    private BoundAction bind(DeviceAction action) {
        Action description = action.description();
        return new BoundAction(description, (arguments, caller) -> {
            Supplier<String> task = () -> action.code().apply(arguments);
            return description.acts()
                    ? change(
                            action.recovers() ? Operation.Kind.RESET : Operation.Kind.ACTION,
                            description.name(),
                            caller,
                            task)
                    : session.call(null, task);
        });
    }

    static Object convert(String name, ValueType type, Object value) {
        try {
            return type.convert(value);
        } catch (CellwrightException wrong) {
            throw wrong.at(name);
        }
    }
}
