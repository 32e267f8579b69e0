package org.cellwright.jobs.internal.recipe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Folders;
import org.cellwright.jobs.internal.input.InputFile;
import org.cellwright.jobs.internal.input.Problems;

/** Reads a recipe, and reports what is wrong with it as far as that shows without the equipment. */
public final class RecipeReader {
    private static final Pattern VARIABLE_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]{0,63}");
    private static final int MOST_DIGITS = 18;

    private final Problems problems = new Problems();
    private final List<String> declared = new ArrayList<>();

    private RecipeReader() {}

    public static Recipe read(InputFile file) {
        return new RecipeReader().recipe(file);
    }

    private Recipe recipe(InputFile file) {
        Node.Mapping root = YamlTree.parse(file).mapping("format: 1");
        // A later format may have other keys, so its number is the more useful complaint.
        root.find("format").ifPresent(RecipeReader::checkFormat);
        root.only("format", "variables", "unique", "steps", "finally");
        if (root.find("format").isEmpty()) {
            throw root.wrong("format is missing; begin with format: 1");
        }
        List<Variable> variables = root.find("variables").map(this::variables).orElse(List.of());
        List<String> unique = root.find("unique").map(this::unique).orElse(List.of());
        Node steps = root.require("steps");
        if (steps.items().isEmpty()) {
            problems.add(steps.wrong("steps is empty; give at least one"));
        }
        Recipe recipe = new Recipe(
                Folders.recipeName(file.name()),
                file.hash(),
                variables,
                unique,
                steps(steps),
                root.find("finally").map(this::steps).orElse(List.of()));
        for (Step step : recipe.lastSteps()) {
            if (recipe.needsOpenPart(step)) {
                problems.add(Problems.invalid("finally runs after the part has been recorded, so it can neither mark"
                                + " nor use a counter; move this to steps")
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

    private List<Variable> variables(Node node) {
        List<Variable> variables = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (Node.Entry entry : node.mapping("PART: {}").entries()) {
            declared.add(entry.key());
            problems.check(() -> {
                if (!VARIABLE_NAME.matcher(entry.key()).matches()
                        || Variable.key(entry.key()).isEmpty()) {
                    throw Problems.invalid(
                                    Words.quote(entry.key())
                                            + " is not a variable's name; use up to 64 letters, digits, _ and -, a letter first")
                            .at(entry.place());
                }
                if (!keys.add(Variable.key(entry.key()))) {
                    throw Problems.invalid(entry.key() + " differs from another variable only in _ or -; rename one")
                            .at(entry.place());
                }
                variables.add(variable(entry.key(), entry.value().mapping("{default: text}")));
            });
        }
        return List.copyOf(variables);
    }

    private static Variable variable(String name, Node.Mapping keys) {
        keys.only("pattern", "default", "counter", "digits");
        OptionalInt digits = keys.find("digits")
                .map(node -> OptionalInt.of(node.as(RecipeReader::digits)))
                .orElse(OptionalInt.empty());
        Optional<Variable.Counter> counter =
                keys.find("counter").map(node -> new Variable.Counter(node.as(Words::checkName), digits));
        if (digits.isPresent() && counter.isEmpty()) {
            throw keys.wrong("digits belongs to a counter; add counter, or use a pattern");
        }
        Optional<Node> fallback = keys.find("default");
        if (fallback.isPresent() && counter.isPresent()) {
            throw keys.wrong(name + " has a counter and a default; keep one");
        }
        Variable variable = new Variable(
                name,
                keys.find("pattern").map(node -> node.as(RecipeReader::pattern)),
                fallback.map(RecipeReader::fallback),
                counter);
        fallback.ifPresent(node -> node.as(text -> variable.accept(fallback(node))));
        return variable;
    }

    private static String fallback(Node node) {
        if (node.text().replace("$${", "").contains("${")) {
            throw node.wrong("a default cannot use a variable; write $${ for the characters themselves");
        }
        return new Templates(List.of()).text(node).of(Map.of());
    }

    private static int digits(String text) {
        long digits = Numbers.parseWhole(text);
        if (digits < 1 || digits > MOST_DIGITS) {
            throw Problems.invalid("digits is " + digits + "; 1 to " + MOST_DIGITS + " are allowed");
        }
        return (int) digits;
    }

    private static Pattern pattern(String text) {
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw Problems.invalid(
                    Words.quote(text) + " is not a regular expression: " + Words.visible(e.getDescription()));
        }
    }

    private List<String> unique(Node node) {
        Set<String> names = new LinkedHashSet<>();
        for (Node item : node.items()) {
            problems.check(() -> {
                if (!names.add(item.as(new Templates(declared)::resolve))) {
                    throw item.wrong(Words.quote(item.text()) + " is named twice; keep one");
                }
            });
        }
        return List.copyOf(names);
    }

    private List<Step> steps(Node node) {
        List<Step> steps = new ArrayList<>();
        for (Node item : node.items()) {
            problems.check(() -> steps.add(StepReader.read(item, new Templates(declared))));
        }
        return List.copyOf(steps);
    }
}
