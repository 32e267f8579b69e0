package org.cellwright.shell.internal.axis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.apache.karaf.shell.api.action.Command;
import org.apache.karaf.shell.api.action.Parsing;
import org.apache.karaf.shell.api.action.lifecycle.Service;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.shell.internal.ActingCommand;
import org.cellwright.shell.internal.Call;
import org.cellwright.shell.internal.VerbatimParser;
import org.cellwright.shell.internal.Work;

@Service
@Parsing(VerbatimParser.class)
@Command(scope = "axis", name = "home", description = "Runs axes to their reference.", detailedDescription = """
                Usage: axis:home AXIS...
                If one fails, the others are stopped.
                Example: axis:home x y""")
public final class AxisHome extends ActingCommand {
    @Override
    protected void run(Call call) {
        if (call.args().isEmpty()) {
            throw call.args().invalid("Name the axes to home");
        }
        Axes axes = Axes.named(call, call.args().names());
        Map<MotionAxis, CompletableFuture<AxisStatus>> runs = new LinkedHashMap<>();
        CompletableFuture<CellwrightException> firstFailure = new CompletableFuture<>();
        List<CompletableFuture<?>> noted = new ArrayList<>();
        for (MotionAxis axis : axes.all()) {
            if (!firstFailure.isDone()) {
                CompletableFuture<AxisStatus> run = axis.home();
                runs.put(axis, run);
                noted.add(run.exceptionally(thrown -> {
                    firstFailure.complete(CellwrightException.from(thrown));
                    return null;
                }));
            }
        }
        // Only what is still ours: an axis that refused may be doing someone else's work.
        Supplier<CompletableFuture<?>> stop = () -> new Axes(runs.entrySet().stream()
                        .filter(run -> !run.getValue().isDone())
                        .map(Map.Entry::getKey)
                        .toList())
                .stop();
        CompletableFuture<Void> othersStopped = firstFailure.thenCompose(failure -> Work.settled(List.of(stop.get())));
        CompletableFuture<Void> end = Work.settled(noted)
                .thenCompose(all -> firstFailure.isDone()
                        ? othersStopped.thenCompose(
                                stopped -> CompletableFuture.<Void>failedFuture(firstFailure.join()))
                        : CompletableFuture.completedFuture(null));
        finish(
                call,
                new Work<>(end, () -> call.progress("homing: " + axes.positions()), stop),
                done -> call.println(axes.positions()));
    }
}
