package org.cellwright.opcua.internal.nodes;

import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.device.Parameter;
import org.cellwright.api.device.ValueType;
import org.cellwright.opcua.internal.model.Assignments;
import org.cellwright.opcua.internal.model.Branch;
import org.cellwright.opcua.internal.model.Call;
import org.cellwright.opcua.internal.model.Calls;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.model.Moment;
import org.cellwright.opcua.internal.model.Polls;
import org.cellwright.opcua.internal.model.Quality;
import org.cellwright.opcua.internal.model.Sample;
import org.cellwright.opcua.internal.model.Services;
import org.cellwright.opcua.internal.model.Source;
import org.cellwright.opcua.internal.model.Type;
import org.cellwright.opcua.internal.model.Variable;

/** Devices, with their parameters and actions. */
record DeviceNodes(Services services, Calls calls, Polls polls) {
    static final String FOLDER = "Devices";

    private static final Duration PARAMETER_INTERVAL = Duration.ofSeconds(2);
    private static final Method.Input PARAMETER = new Method.Input("Parameter", Type.TEXT, "Its name");
    private static final Method.Input VALUE = new Method.Input("Value", Type.TEXT, "As it would be typed");
    private static final Method.Input ACTION = new Method.Input("Action", Type.TEXT, "One of Actions");

    Branch branch(Device device) {
        List<Parameter> parameters = device.parameters();
        return new Branch(FOLDER, device.name(), List.of(device, parameters), () -> group(device, parameters));
    }

    private Group group(Device device, List<Parameter> parameters) {
        Source<DeviceStatus> status = Source.of(device::status);
        Source<Device> itself = Source.of(() -> device);
        Source<Device> online =
                new Source<>(() -> device, () -> Quality.of(device.status().state()));
        return Group.of(
                device.name(),
                Variable.fixed("Family", Type.TEXT, "The controller family", device.family()),
                Variable.fixed("Port", Type.TEXT, "The configured address", device.port()),
                status.variable(
                        "State", Type.TEXT, "CONNECTING, ONLINE, FAULT, OFFLINE or MISCONFIGURED", DeviceStatus::state),
                status.variable("Online", Type.FLAG, "It takes work", now -> now.state() == DeviceState.ONLINE),
                status.variable(
                        "Reason",
                        Type.TEXT,
                        "Why it does not",
                        now -> now.reason().map(Reason::name).orElse("")),
                status.variable("Message", Type.TEXT, "The trouble in a sentence", DeviceStatus::message),
                status.variable("Since", Type.TIME, "When this state began", DeviceStatus::since),
                itself.variable(
                        "Identity", Type.TEXTS, "What it says of itself", now -> Assignments.write(now.identity())),
                itself.variable(
                        "Actions",
                        Type.TEXTS,
                        "What Do takes",
                        now -> now.actions().stream().map(Action::name).toList()),
                Group.of("Parameters")
                        .and(parameters.stream()
                                .map(each -> parameter(online, each))
                                .toList()),
                Method.stop(
                        "Halts all that can be halted",
                        call -> acting(device, call).stop()),
                Method.acting(
                                "Set",
                                "Writes a parameter",
                                call -> acting(device, call).set(call.text(PARAMETER), call.text(VALUE)),
                                PARAMETER,
                                VALUE)
                        .forAdmins(),
                Method.acting(
                                "Do",
                                "Runs an action",
                                call -> acting(device, call).run(call.text(ACTION), call.values()),
                                ACTION,
                                Method.VALUES,
                                Method.KEY)
                        .forAdmins(),
                calls.lastCall(FOLDER + "/" + device.name()));
    }

    private Variable parameter(Source<Device> online, Parameter parameter) {
        ValueType values = parameter.type();
        BiFunction<Device, Moment, Sample> reading = (device, moment) -> polls.want(
                moment,
                device.name() + " parameters",
                parameter.name(),
                PARAMETER_INTERVAL,
                () -> device.get(parameter.name()));
        Function<Type, Variable> as = type -> online.asking(parameter.name(), type, parameter.description(), reading);
        if (values instanceof ValueType.Whole whole) {
            return as.apply(Type.LONG).scaled(parameter.unit(), new Range((double) whole.min(), (double) whole.max()));
        } else if (values instanceof ValueType.Decimal decimal) {
            return as.apply(Type.NUMBER).scaled(parameter.unit(), decimal.range());
        }
        return as.apply(values instanceof ValueType.Flag ? Type.FLAG : Type.TEXT);
    }

    private Device acting(Device device, Call call) {
        return services.equipment().device(device.name()).as(call.caller());
    }
}
