package org.cellwright.jobs.internal.input;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;

/** Finds recipes and data files under the server's base folder. */
public final class Folders {
    private static final Pattern YAML = Pattern.compile("(?i)\\.ya?ml$");

    private final Path base;
    private final Path recipes;

    public Folders(Path base) {
        this.base = base.toAbsolutePath().normalize();
        this.recipes = this.base.resolve("recipes");
    }

    public static String recipeName(String fileName) {
        return YAML.matcher(fileName).replaceFirst("");
    }

    public List<String> recipes() {
        return yamlFiles().map(Folders::recipeName).distinct().sorted().toList();
    }

    public Path recipe(String name) {
        List<Path> tried =
                places(YAML.matcher(name).find() ? List.of(name) : List.of(name + ".yaml", name + ".yml", name));
        return only(name, tried)
                .orElseThrow(
                        () -> missing("recipe", name, tried, ". Among the recipes, " + Words.suggest(name, recipes())));
    }

    /** Only what {@link #recipes()} lists, so that no name reaches another file, or tells whether one exists. */
    public Path listedRecipe(String name) {
        List<Path> found = yamlFiles()
                .filter(file -> recipeName(file).equals(name))
                .map(recipes::resolve)
                .toList();
        if (found.size() > 1) {
            throw Problems.invalid("More than one file in recipes/ is named " + Words.quote(name) + "; keep one");
        }
        return found.stream()
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND,
                        "There is no recipe " + Words.quote(name) + "; " + Words.suggest(name, recipes())));
    }

    private Stream<String> yamlFiles() {
        return Stream.of(Objects.requireNonNullElse(recipes.toFile().list(), new String[0]))
                .filter(YAML.asPredicate());
    }

    public Path data(String name) {
        List<Path> tried = places(List.of(name));
        return only(name, tried).orElseThrow(() -> missing("data file", name, tried, ""));
    }

    private List<Path> places(List<String> names) {
        try {
            return Stream.of(recipes, base)
                    .flatMap(folder -> names.stream().map(folder::resolve))
                    .map(Path::normalize)
                    .distinct()
                    .toList();
        } catch (InvalidPathException e) {
            throw Problems.invalid(Words.quote(e.getInput()) + " is not a path: " + Words.visible(e.getReason()));
        }
    }

    /** Guessing between two files could mark the wrong list. */
    private static Optional<Path> only(String name, List<Path> tried) {
        List<Path> found = tried.stream().filter(Files::isRegularFile).toList();
        if (found.size() > 1) {
            throw Problems.invalid(Words.quote(name) + " could be any of " + list(found) + "; give the full path");
        }
        return found.stream().findFirst();
    }

    private static CellwrightException missing(String kind, String name, List<Path> tried, String hint) {
        return new CellwrightException(
                Reason.NOT_FOUND,
                "There is no " + kind + " " + Words.quote(name) + "; looked for " + list(tried) + hint);
    }

    private static String list(List<Path> paths) {
        return Words.visible(paths.stream().map(Path::toString).collect(Collectors.joining(", ")));
    }
}
