package org.cellwright.shell.internal.axis;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Option;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.motion.Move;
import org.cellwright.api.text.Numbers;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.jspecify.annotations.Nullable;

@Service
@Parsing(VerbatimParser.class)
@Command(
        scope = "axis",
        name = "move",
        description = "Moves axes, which all start together.",
        detailedDescription = """
                Usage: axis:move AXIS=POSITION...
                All moves are checked before any starts.
                Example: axis:move x=12.5 y=-4""")
public final class AxisMove extends ActingCommand {
    @Option(name = "--relative", description = "The numbers are distances.")
    boolean relative;

    @Option(name = "--speed", description = "For this move, in each axis's unit per second.")
    @Nullable
    String speed;

    @Override
    protected void run(Call call) {
        Map<String, Double> targets = call.args().assignments("axis", Numbers::parse);
        Optional<Double> chosen = Args.option("--speed", speed, Numbers::parse);
        Axes axes = Axes.named(call, targets.keySet());
        Map<String, Move> moves = new LinkedHashMap<>();
        targets.forEach((axis, value) -> {
            Move move = relative ? Move.by(value) : Move.to(value);
            moves.put(axis, chosen.map(move::atSpeed).orElse(move));
        });
        Motion motion = call.services().get(Motion.class).as(call.caller());
        finish(call, axes.moving(call, motion.move(moves)), done -> call.println(axes.positions()));
    }
}
