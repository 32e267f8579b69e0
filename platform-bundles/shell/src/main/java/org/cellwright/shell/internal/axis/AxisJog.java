package org.cellwright.shell.internal.axis;

import java.util.List;
import java.util.Map;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.text.Numbers;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "axis",
        name = "jog",
        description = "Moves an axis until Ctrl-C or its limit.",
        detailedDescription = """
                Usage: axis:jog AXIS=VELOCITY
                The velocity is in the axis's unit per second; its sign is the direction.
                Example: axis:jog x=-2""")
public final class AxisJog extends ActingCommand {
    @Override
    protected void run(Call call) {
        Map.Entry<String, Double> jog = call.args().assignment("axis", Numbers::parse);
        Axes axes = Axes.named(call, List.of(jog.getKey()));
        MotionAxis axis = axes.all().get(0);
        finish(call, axes.moving(call, axis.jog(jog.getValue())), status -> call.println(Axes.position(axis, status)));
    }
}
