package org.cellwright.jobs.internal.recipe;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.jobs.internal.input.Problems;

/** Reads the branches of a {@code parallel}. Each is one step, or a list of steps. */
final class ParallelReader {
    private ParallelReader() {}

    static Step read(String place, Node body, Templates templates) {
        List<List<Step>> branches =
                body.items().stream().map(branch -> branch(branch, templates)).toList();
        if (branches.size() < 2) {
            throw body.wrong("parallel needs two or more branches; begin each with \"- \"");
        }
        Map<String, String> taken = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (List<Step> branch : branches) {
            Map<String, String> own = new LinkedHashMap<>();
            branch.stream()
                    .flatMap(Step::leaves)
                    .forEach(step -> driven(step.task()).forEach(what -> own.putIfAbsent(what, step.place())));
            own.forEach((what, where) -> {
                String other = taken.put(what, where);
                if (other != null) {
                    throw Problems.invalid("the " + what + " is also used by another branch, at " + other
                                    + "; put both steps in one branch")
                            .at(where);
                }
            });
        }
        Set<String> used = branches.stream()
                .flatMap(List::stream)
                .flatMap(step -> step.variables().stream())
                .collect(Collectors.toUnmodifiableSet());
        return new Step(place, used, new Step.Parallel(branches));
    }

    private static List<Step> branch(Node node, Templates templates) {
        List<Node> steps = node instanceof Node.Sequence list ? list.nodes() : List.of(node);
        if (steps.isEmpty()) {
            throw node.wrong("this branch is empty; give it a step");
        }
        return steps.stream()
                .map(step -> StepReader.read(step, templates.fresh()))
                .toList();
    }

    private static Stream<String> driven(Step.Task task) {
        if (task instanceof Step.Home home) {
            return home.axes().stream().map(axis -> "axis " + axis);
        } else if (task instanceof Step.MoveAxes move) {
            return move.moves().keySet().stream().map(axis -> "axis " + axis);
        } else if (task instanceof Step.SetOutputs set) {
            return set.outputs().keySet().stream().map(output -> "output " + output);
        } else if (task instanceof Step.Pulse pulse) {
            return Stream.of("output " + pulse.output());
        } else if (task instanceof Step.MarkPart mark) {
            return Stream.of("head " + mark.head());
        } else if (task instanceof Step.Verify verify) {
            return Stream.of("reader " + verify.reader());
        }
        return Stream.of();
    }
}
