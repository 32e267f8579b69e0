package org.cellwright.simulator.e10.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A marking file, stored or loaded. Its name is empty if it has none. */
public record MarkingFile(String name, Header header, List<FileLine> lines, Map<String, Variable> variables) {
    /** What a file holds besides its lines. */
    public record Header(int markingSpeed, int fastSpeed, boolean crossedZero, int diameter, String comment) {}

    public MarkingFile {
        lines = List.copyOf(lines);
        variables = Map.copyOf(variables);
    }

    /** A file with middling speeds and no variables. */
    public static MarkingFile of(String name, FileLine... lines) {
        return new MarkingFile(name, new Header(5, 7, false, 0, ""), List.of(lines), Map.of());
    }

    /** With this variable added or replaced. */
    public MarkingFile with(String variable, Variable value) {
        Map<String, Variable> changed = new HashMap<>(variables);
        changed.put(variable, value);
        return new MarkingFile(name, header, lines, changed);
    }

    MarkingFile named(String other) {
        return new MarkingFile(other, header, lines, variables);
    }

    MarkingFile withOptions(int diameter, String comment) {
        Header changed = new Header(header.markingSpeed(), header.fastSpeed(), header.crossedZero(), diameter, comment);
        return new MarkingFile(name, changed, lines, variables);
    }

    MarkingFile withSpeed(int speed) {
        Header changed =
                new Header(speed, header.fastSpeed(), header.crossedZero(), header.diameter(), header.comment());
        return new MarkingFile(name, changed, lines, variables);
    }

    MarkingFile withLine(FileLine line) {
        return new MarkingFile(
                name, header, Stream.concat(lines.stream(), Stream.of(line)).toList(), variables);
    }

    MarkingFile withLastLine(UnaryOperator<FileLine> change) {
        if (lines.isEmpty()) {
            throw new BadData("the file has no line yet");
        }
        List<FileLine> changed = new ArrayList<>(lines);
        changed.add(change.apply(changed.remove(changed.size() - 1)));
        return new MarkingFile(name, header, changed, variables);
    }

    MarkingFile incremented(int shift) {
        Map<String, Variable> next = new HashMap<>(variables);
        next.replaceAll((key, variable) -> {
            if (variable instanceof Variable.ShiftIncrement counters) {
                return counters.with(shift, counters.values().get(shift) + 1);
            }
            return variable instanceof Variable.Increment counter
                    ? new Variable.Increment(counter.value() + 1, counter.digits())
                    : variable;
        });
        return new MarkingFile(name, header, lines, next);
    }
}
