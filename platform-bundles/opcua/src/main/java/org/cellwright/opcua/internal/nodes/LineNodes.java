package org.cellwright.opcua.internal.nodes;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellwright.api.Range;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.opcua.internal.model.Branch;
import org.cellwright.opcua.internal.model.Call;
import org.cellwright.opcua.internal.model.Calls;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.model.Moment;
import org.cellwright.opcua.internal.model.Polls;
import org.cellwright.opcua.internal.model.Sample;
import org.cellwright.opcua.internal.model.Services;
import org.cellwright.opcua.internal.model.Source;
import org.cellwright.opcua.internal.model.Type;
import org.cellwright.opcua.internal.model.Variable;

/** Inputs and outputs. */
record LineNodes(Services services, Calls calls, Polls polls) {
    static final String FOLDER = "Lines";

    /** An input that has not been read for this long, though it is asked for, is no longer good. */
    private static final Duration OLD = Duration.ofSeconds(2);

    private static final ValueType.Decimal PULSES = new ValueType.Decimal(new Range(0.001, 3600));
    private static final Method.Input VALUE = new Method.Input("Value", Type.FLAG, "True for on");
    private static final Method.Input SECONDS = new Method.Input("Seconds", Type.NUMBER, "How long it is on");

    Stream<Branch> branches(IoPort port) {
        return port.lines().stream()
                .map(line -> new Branch(FOLDER, line.name(), List.of(port, line.direction()), () -> group(port, line)));
    }

    private Group group(IoPort port, LineStatus line) {
        String name = line.name();
        Group group = Group.of(
                name,
                Variable.fixed("Device", Type.TEXT, "What has the line", port.device()),
                Variable.fixed("Direction", Type.TEXT, "INPUT or OUTPUT", line.direction()),
                Source.on(services, port.device(), () -> port.line(name))
                        .asking("Value", Type.FLAG, "True for on", (now, moment) -> value(port, now, moment)));
        if (line.direction() == LineStatus.Direction.INPUT) {
            return group;
        }
        Function<Call, IoPort> acting =
                call -> services.equipment().portOf(name).as(call.caller());
        return group.and(List.of(
                Method.acting(
                        "Set",
                        "Switches it",
                        call -> acting.apply(call).write(Map.of(name, (Boolean) call.value(VALUE))),
                        VALUE),
                Method.acting(
                        "Pulse",
                        "Switches it on, and off again",
                        call -> acting.apply(call)
                                .pulse(name, Duration.ofMillis(Math.round(1000 * PULSES.convert(call.value(SECONDS))))),
                        SECONDS,
                        Method.KEY),
                calls.lastCall(FOLDER + "/" + name)));
    }

    /** An idle controller's lines are seldom read unless somebody asks. */
    private Sample value(IoPort port, LineStatus line, Moment moment) {
        polls.want(moment, port.device() + " lines", "all", Duration.ZERO, port::read);
        Sample sample = Sample.of(line.value());
        boolean old = line.direction() == LineStatus.Direction.INPUT
                && line.time().plus(OLD).isBefore(Instant.now());
        return old ? sample.old() : sample;
    }
}
