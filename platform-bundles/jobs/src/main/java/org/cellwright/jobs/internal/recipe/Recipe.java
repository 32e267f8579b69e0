package org.cellwright.jobs.internal.recipe;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cellwright.jobs.internal.input.Folders;
import org.cellwright.jobs.internal.input.InputFile;
import org.cellwright.journal.CounterRule;

/**
 * How one part is made.
 *
 * @param variables those that are given or counted
 * @param computed the others, each of which may use those before it
 * @param lastSteps those under {@code finally}
 */
public record Recipe(
        InputFile file,
        List<Variable> variables,
        List<Computed> computed,
        List<String> unique,
        List<Step> steps,
        List<Step> lastSteps) {

    public String name() {
        return Folders.recipeName(file.name());
    }

    public String hash() {
        return file.hash();
    }

    /** Every step that does something itself, so those within a {@code parallel} in its place. */
    public List<Step> allSteps() {
        return Stream.concat(steps.stream(), lastSteps.stream())
                .flatMap(Step::leaves)
                .toList();
    }

    public List<CounterRule> counters() {
        return variables.stream()
                .flatMap(variable -> variable.counter().stream())
                .map(Counter::rule)
                .distinct()
                .toList();
    }

    /**
     * All variables of a part.
     *
     * @param counts by the counter's name
     * @param now gives both its dates and its counters' periods, so that they agree at midnight
     */
    public Map<String, String> complete(Map<String, String> given, Map<String, Long> counts, LocalDateTime now) {
        Map<String, String> all = new LinkedHashMap<>(given);
        for (Variable variable : variables) {
            variable.counter()
                    .ifPresent(counter -> all.put(
                            variable.name(),
                            variable.accept(
                                    counter.format(variable.name(), requireNonNull(counts.get(counter.name()))))));
        }
        computed.forEach(variable -> all.put(variable.name(), variable.formula().of(all, now)));
        return all;
    }

    public boolean isCounted(String name) {
        return variables.stream()
                .anyMatch(variable ->
                        variable.name().equals(name) && variable.counter().isPresent());
    }

    public boolean isComputed(String name) {
        return computed.stream().anyMatch(variable -> variable.name().equalsIgnoreCase(name));
    }

    /** Whether the part must be in the journal before this step. */
    public boolean needsOpenPart(Step step) {
        return step.leaves().anyMatch(Step::marks)
                || step.variables().stream().anyMatch(name -> isCounted(name) || isComputed(name));
    }
}
