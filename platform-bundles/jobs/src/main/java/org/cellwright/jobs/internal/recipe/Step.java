package org.cellwright.jobs.internal.recipe;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.motion.Move;

/**
 * One step of a recipe.
 *
 * @param place its file and line
 * @param variables those that it uses
 */
public record Step(String place, Set<String> variables, Task task) {
    /** What a step does. Axes, lines and heads are named outright, so that a job knows which devices to hold. */
    public sealed interface Task {}

    public record Home(List<String> axes) implements Task {}

    public record Wait(String input, Value<Boolean> value, Value<Duration> timeout) implements Task {}

    public record SetOutputs(Map<String, Value<Boolean>> outputs) implements Task {}

    public record MoveAxes(Map<String, Value<Move>> moves) implements Task {}

    public record MarkPart(String head, Value<MarkRequest> request) implements Task {}

    public record Dwell(Value<Duration> length) implements Task {}

    public record Pulse(String output, Value<Duration> length) implements Task {}

    public record Verify(String reader, Value<String> expected, Value<Duration> timeout) implements Task {}

    public record Parallel(List<List<Step>> branches) implements Task {}

    /** The steps within a {@code parallel}, at any depth; or else this one. */
    public Stream<Step> leaves() {
        return task instanceof Parallel parallel
                ? parallel.branches().stream().flatMap(List::stream).flatMap(Step::leaves)
                : Stream.of(this);
    }

    public boolean marks() {
        return task instanceof MarkPart;
    }
}
