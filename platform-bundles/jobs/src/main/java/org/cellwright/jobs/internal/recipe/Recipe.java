package org.cellwright.jobs.internal.recipe;

import java.util.List;
import java.util.stream.Stream;
import org.cellwright.journal.Serial;

/**
 * How one part is made.
 *
 * @param lastSteps those under {@code finally}
 */
public record Recipe(
        String name,
        String hash,
        List<Variable> variables,
        List<String> unique,
        List<Step> steps,
        List<Step> lastSteps) {
    public List<Step> allSteps() {
        return Stream.concat(steps.stream(), lastSteps.stream()).toList();
    }

    public List<Serial> serials() {
        return variables.stream()
                .flatMap(variable -> variable.serial().stream())
                .toList();
    }

    /** Whether the part must be in the journal before this step. */
    public boolean needsOpenPart(Step step) {
        return step.marks()
                || variables.stream()
                        .anyMatch(variable -> variable.counter().isPresent()
                                && step.variables().contains(variable.name()));
    }
}
