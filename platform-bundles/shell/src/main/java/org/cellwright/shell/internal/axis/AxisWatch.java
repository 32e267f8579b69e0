package org.cellwright.shell.internal.axis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.CellCommand;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "axis",
        name = "watch",
        description = "Prints each change of the axes, until Ctrl-C.",
        detailedDescription = """
                Usage: axis:watch [AXIS...]
                With no name it watches all. It stops nothing.
                Example: axis:watch x y""")
public final class AxisWatch extends CellCommand {
    @Override
    protected void run(Call call) {
        List<String> names = call.args().names();
        Map<String, String> shown = new HashMap<>();
        call.repeat(() -> {
            // Looked up each time, since a change of configuration replaces the axes.
            for (MotionAxis axis : names.isEmpty()
                    ? call.equipment().axes()
                    : Axes.named(call, names).all()) {
                String line = describe(axis, axis.status());
                if (!line.equals(shown.put(axis.name(), line))) {
                    call.println(line);
                }
            }
        });
    }

    private static String describe(MotionAxis axis, AxisStatus status) {
        return Axes.position(axis, status)
                + (status.moving() ? ", moving" : "")
                + (status.homed() ? "" : ", not homed")
                + (status.switches().contains(LimitSwitch.LOW) ? ", on the low switch" : "")
                + (status.switches().contains(LimitSwitch.HIGH) ? ", on the high switch" : "");
    }
}
