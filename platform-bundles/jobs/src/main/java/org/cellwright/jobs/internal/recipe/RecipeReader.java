package org.cellwright.jobs.internal.recipe;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.InputFile;
import org.cellwright.jobs.internal.input.Problems;

/** Reads a recipe, and reports what is wrong with it as far as that shows without the equipment. */
public final class RecipeReader {
    private final Problems problems;

    private RecipeReader(Problems problems) {
        this.problems = problems;
    }

    public static Recipe read(InputFile file) {
        return read(file, new Problems());
    }

    /** Throws the problems together with its own, if there are any. */
    public static Recipe read(InputFile file, Problems problems) {
        return new RecipeReader(problems).recipe(file);
    }

    private Recipe recipe(InputFile file) {
        Node.Mapping root = YamlTree.parse(file).mapping("format: 1");
        // A later format may have other keys, so its number is the more useful complaint.
        root.find("format").ifPresent(RecipeReader::checkFormat);
        root.only("format", "variables", "unique", "steps", "finally");
        if (root.find("format").isEmpty()) {
            throw root.wrong("format is missing; begin with format: 1");
        }
        VariableReader variables = new VariableReader(
                root.find("variables")
                        .map(node -> node.mapping("PART: {}").entries())
                        .orElse(List.of()),
                problems);
        Templates templates = variables.templates();
        List<String> unique =
                root.find("unique").map(node -> unique(node, templates)).orElse(List.of());
        Node steps = root.require("steps");
        if (steps.items().isEmpty()) {
            problems.add(steps.wrong("steps is empty; give at least one"));
        }
        Recipe recipe = new Recipe(
                file,
                variables.variables(),
                variables.computed(),
                unique,
                steps(steps, templates),
                root.find("finally").map(node -> steps(node, templates)).orElse(List.of()));
        for (Step step : recipe.lastSteps()) {
            if (recipe.needsOpenPart(step) || step.leaves().anyMatch(leaf -> leaf.task() instanceof Step.Verify)) {
                problems.add(Problems.invalid("finally runs after the part has been recorded, so it can neither mark"
                                + " nor use a counter or a computed variable, nor verify; move this to steps")
                        .at(step.place()));
            }
        }
        problems.throwIfAny();
        return recipe;
    }

    private static void checkFormat(Node format) {
        if (!format.text().strip().equals("1")) {
            throw format.wrong("format is " + Words.quote(format.text()) + ", and this version reads only format 1");
        }
    }

    private List<String> unique(Node node, Templates templates) {
        Set<String> names = new LinkedHashSet<>();
        for (Node item : node.items()) {
            problems.check(() -> {
                if (!names.add(item.as(templates::resolve))) {
                    throw item.wrong(Words.quote(item.text()) + " is named twice; keep one");
                }
            });
        }
        return List.copyOf(names);
    }

    private List<Step> steps(Node node, Templates templates) {
        List<Step> steps = new ArrayList<>();
        for (Node item : node.items()) {
            problems.check(() -> steps.add(StepReader.read(item, templates.fresh())));
        }
        return List.copyOf(steps);
    }
}
