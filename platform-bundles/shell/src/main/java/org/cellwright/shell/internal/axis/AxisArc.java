package org.cellwright.shell.internal.axis;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.motion.PathSegment;
import org.cellwright.api.text.Numbers;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "axis", name = "arc", description = "Moves two axes along an arc.", detailedDescription = """
                Usage: axis:arc X=END Y=END centre.X=POSITION centre.Y=POSITION
                X and Y are two axes of one controller that interpolates. With the first pointing right
                and the second up, the arc runs anticlockwise. One that ends where it begins is a circle.
                Example: axis:arc x=10 y=0 centre.x=5 centre.y=0 --clockwise""")
public final class AxisArc extends PathCommand {
    /** In front of an axis's name, for the centre's coordinate on that axis. */
    public static final String CENTRE = "centre.";

    @Option(name = "--clockwise", description = "Go round the other way.")
    boolean clockwise;

    @Override
    protected void run(Call call) {
        Map<String, Double> typed = call.args().assignments("axis", Numbers::parse);
        Map<String, Double> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.putAll(typed);
        List<String> axes = typed.keySet().stream()
                .filter(name -> values.containsKey(CENTRE + name))
                .toList();
        if (axes.size() != 2 || values.size() != 4) {
            throw call.args().invalid("Give the end and the centre on each of two axes");
        }
        String x = axes.get(0);
        String y = axes.get(1);
        Function<String, Double> at = name -> requireNonNull(values.get(name));
        follow(
                call,
                axes,
                new PathSegment.Arc(
                        x, y, at.apply(x), at.apply(y), at.apply(CENTRE + x), at.apply(CENTRE + y), clockwise));
    }
}
