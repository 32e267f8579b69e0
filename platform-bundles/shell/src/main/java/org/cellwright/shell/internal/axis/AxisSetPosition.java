package org.cellwright.shell.internal.axis;

import java.util.Iterator;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.text.Numbers;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "axis",
        name = "set-position",
        description = "Declares where resting axes stand. Nothing moves.",
        detailedDescription = """
                Usage: axis:set-position AXIS=POSITION...
                Example: axis:set-position x=0""")
public final class AxisSetPosition extends ActingCommand {
    @Override
    protected void run(Call call) {
        Map<String, Double> positions = call.args().assignments("axis", Numbers::parse);
        Axes axes = Axes.named(call, positions.keySet());
        Iterator<Double> values = positions.values().iterator();
        CompletableFuture<?> all = CompletableFuture.completedFuture(null);
        for (MotionAxis axis : axes.all()) {
            double position = values.next();
            all = all.thenCompose(previous -> axis.setPosition(position));
        }
        finish(call, new Work<>(all), done -> call.println(axes.positions()));
    }
}
