package org.cellwright.shell.internal.axis;

import java.util.Map;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.motion.PathSegment;
import org.cellwright.api.text.Numbers;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "axis", name = "line", description = "Moves axes along a straight line.", detailedDescription = """
                Usage: axis:line AXIS=POSITION...
                For the axes of one controller that interpolates.
                Example: axis:line x=10 y=5 --speed 20""")
public final class AxisLine extends PathCommand {
    @Override
    protected void run(Call call) {
        Map<String, Double> targets = call.args().assignments("axis", Numbers::parse);
        follow(call, targets.keySet(), new PathSegment.Line(targets));
    }
}
