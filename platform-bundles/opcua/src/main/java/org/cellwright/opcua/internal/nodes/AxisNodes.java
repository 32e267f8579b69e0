package org.cellwright.opcua.internal.nodes;

import java.util.List;
import java.util.function.Function;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.opcua.internal.model.Branch;
import org.cellwright.opcua.internal.model.Call;
import org.cellwright.opcua.internal.model.Calls;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.model.Services;
import org.cellwright.opcua.internal.model.Source;
import org.cellwright.opcua.internal.model.Type;
import org.cellwright.opcua.internal.model.Variable;

/** Axes. */
record AxisNodes(Services services, Calls calls) {
    static final String FOLDER = "Axes";

    private static final Method.Input POSITION = new Method.Input("Position", Type.NUMBER, "In the axis's unit");
    private static final Method.Input DISTANCE = new Method.Input("Distance", Type.NUMBER, "In the axis's unit");
    private static final Method.Input SPEED =
            new Method.Input("Speed", Type.NUMBER, "Units a second; 0 for the axis's own");

    Branch branch(MotionAxis axis) {
        return new Branch(FOLDER, axis.name(), List.of(axis, axis.unit(), axis.travel()), () -> group(axis));
    }

    private Group group(MotionAxis axis) {
        Source<AxisStatus> status = Source.on(services, axis.device(), axis::status);
        Function<Call, MotionAxis> acting =
                call -> services.equipment().axis(axis.name()).as(call.caller());
        return Group.of(
                axis.name(),
                Variable.fixed("Device", Type.TEXT, "What drives it", axis.device()),
                status.variable("Position", Type.NUMBER, "Where it is", AxisStatus::position)
                        .scaled(axis.unit(), axis.travel()),
                status.variable("Homed", Type.FLAG, "The controller vouches for its reference", AxisStatus::homed),
                status.variable("Moving", Type.FLAG, "It is not at rest", AxisStatus::moving),
                status.variable(
                        "LowSwitch",
                        Type.FLAG,
                        "That limit switch is active",
                        now -> now.switches().contains(LimitSwitch.LOW)),
                status.variable(
                        "HighSwitch",
                        Type.FLAG,
                        "That limit switch is active",
                        now -> now.switches().contains(LimitSwitch.HIGH)),
                Method.acting(
                        "Home",
                        "Runs to the reference",
                        call -> acting.apply(call).home()),
                Method.acting(
                        "MoveTo",
                        "Moves to a position",
                        call -> acting.apply(call).move(paced(Move.to(call.number(POSITION)), call)),
                        POSITION,
                        SPEED),
                Method.acting(
                        "MoveBy",
                        "Moves by a distance",
                        call -> acting.apply(call).move(paced(Move.by(call.number(DISTANCE)), call)),
                        DISTANCE,
                        SPEED,
                        Method.KEY),
                Method.stop(
                        "Stops it, and all that move with it",
                        call -> acting.apply(call).stop()),
                calls.lastCall(FOLDER + "/" + axis.name()));
    }

    private static Move paced(Move move, Call call) {
        return call.number(SPEED) == 0 ? move : move.atSpeed(call.number(SPEED));
    }
}
