package org.cellwright.support.internal.axis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Caller;
import org.cellwright.api.Range;
import org.cellwright.api.device.Action;
import org.cellwright.api.device.ValueType;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisProcedure;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.support.internal.line.BoundAction;

/** The parameters and actions of one controller's axes. From any thread. */
public final class AxisExtras {
    private static final String AXIS = "axis";
    private static final String VELOCITY = "velocity";

    private final AxisSet set;
    private final AxisController controller;

    public AxisExtras(AxisSet set, AxisController controller) {
        this.set = set;
        this.controller = controller;
    }

    public List<DeviceParameter> parameters() {
        return set.offered().stream()
                .flatMap(axis ->
                        controller
                                .axisParameters(
                                        axis.channel(),
                                        new ScaledParameters(axis.settings().scale()))
                                .stream()
                                .map(parameter -> parameter.named("axis." + axis.channel() + "."
                                        + parameter.description().name())))
                .toList();
    }

    public List<BoundAction> actions() {
        List<BoundAction> actions = new ArrayList<>();
        controller.procedures().forEach(procedure -> actions.add(bind(procedure)));
        if (controller.runsEndlessly()) {
            Action.Argument velocity = new Action.Argument(
                    VELOCITY, "units a second, with a sign", new ValueType.Decimal(new Range(-1e12, 1e12)), true);
            actions.add(new BoundAction(
                    new Action(
                            "run",
                            "Runs an axis until it is stopped. It runs on if the server or the link fails.",
                            List.of(axisArgument(), velocity),
                            true),
                    this::runEndlessly));
        }
        return actions;
    }

    private BoundAction bind(AxisProcedure procedure) {
        boolean all = procedure.kind() == AxisProcedure.Kind.HOMES_ALL;
        return new BoundAction(
                new Action(procedure.name(), procedure.description(), all ? List.of() : List.of(axisArgument()), true),
                (arguments, caller) -> {
                    Set<Axis> axes = all ? new LinkedHashSet<>(set.offered()) : Set.of(axis(arguments));
                    return set.request(new Request.Procedure(axes, procedure), caller, true)
                            .ended()
                            .thenApply(done -> "");
                });
    }

    private CompletableFuture<String> runEndlessly(Map<String, Object> arguments, Caller caller) {
        Axis axis = axis(arguments);
        Request request = new Request.Endless(axis, (Double) requireNonNull(arguments.get(VELOCITY)));
        return set.request(request, caller, true)
                .seenMoving()
                .thenApply(moving -> axis.name() + " runs until it is stopped");
    }

    private Action.Argument axisArgument() {
        return new Action.Argument(
                AXIS,
                "the name of an axis",
                new ValueType.Choice(set.offered().stream().map(Axis::name).toList()),
                true);
    }

    private Axis axis(Map<String, Object> arguments) {
        return set.offered().stream()
                .filter(axis -> axis.name().equals(arguments.get(AXIS)))
                .findAny()
                .orElseThrow();
    }
}
