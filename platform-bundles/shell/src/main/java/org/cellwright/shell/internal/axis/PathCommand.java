package org.cellwright.shell.internal.axis;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.karaf.shell.api.action.Option;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.motion.PathSegment;
import org.cellwright.api.text.Numbers;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Args;
import org.cellwright.shell.internal.Call;
import org.jspecify.annotations.Nullable;

/** A command that has a controller interpolate one segment. */
public abstract class PathCommand extends ActingCommand {
    @Option(name = "--speed", description = "Along the path, in the axes' unit per second.")
    @Nullable
    String speed;

    final void follow(Call call, Collection<String> names, PathSegment segment) {
        OptionalDouble chosen = Args.option("--speed", speed, Numbers::parse)
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        Axes axes = Axes.named(call, names);
        Motion motion = call.services().get(Motion.class).as(call.caller());
        call.checkGoingOn();
        finish(
                call,
                axes.moving(call, motion.follow(List.of(segment), chosen)),
                done -> call.println(axes.positions()));
    }
}
