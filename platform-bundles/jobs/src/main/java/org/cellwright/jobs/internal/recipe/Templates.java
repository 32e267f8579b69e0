package org.cellwright.jobs.internal.recipe;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/** Reads the values of one step, and notes which variables they use. */
final class Templates {
    private static final Pattern OPENING = Pattern.compile("(?<!\\$)(\\$++)\\{");

    private final List<String> declared;
    private final Set<String> gs1;
    private final Set<String> used = new LinkedHashSet<>();

    /** {@code gs1} are the variables that hold GS1 element strings. */
    Templates(List<String> declared, Set<String> gs1) {
        this.declared = declared;
        this.gs1 = gs1;
    }

    /** For another step. */
    Templates fresh() {
        return new Templates(declared, gs1);
    }

    Set<String> used() {
        return Set.copyOf(used);
    }

    /** A variable's name as it is declared. */
    String resolve(String name) {
        return declared.stream()
                .filter(name.strip()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> Problems.invalid(
                        Words.quote(name) + " is not declared under variables; " + Words.suggest(name, declared)));
    }

    Value<String> text(Node node) {
        return value(node, text -> text);
    }

    Value<Double> number(Node node) {
        return value(node, Numbers::parse);
    }

    /** Whether a value is a GS1 variable and nothing else. */
    boolean isGs1(Node node) {
        List<String> pieces = node.as(this::split);
        return pieces.size() == 3
                && gs1.contains(pieces.get(1))
                && pieces.get(0).isEmpty()
                && pieces.get(2).isEmpty();
    }

    /** Text in which a GS1 variable may stand. */
    Value<String> code(Node node) {
        return joined(node, node.as(this::split), text -> text);
    }

    <T> Value<T> value(Node node, Function<String, T> parser) {
        List<String> pieces = node.as(this::split);
        for (int i = 1; i < pieces.size(); i += 2) {
            if (gs1.contains(pieces.get(i))) {
                throw node.wrong(pieces.get(i) + " is a GS1 string, and here it would lose its FNC1; use it as the"
                        + " whole text of a datamatrix, or in a verify step");
            }
        }
        return joined(node, pieces, parser);
    }

    /** The text has been split once, so a variable's value is never searched for further variables. */
    private static <T> Value<T> joined(Node node, List<String> pieces, Function<String, T> parser) {
        if (pieces.size() == 1) {
            T constant = Problems.at(node.place(), () -> parser.apply(pieces.get(0)));
            return variables -> constant;
        }
        return variables -> {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < pieces.size(); i++) {
                text.append(i % 2 == 0 ? pieces.get(i) : requireNonNull(variables.get(pieces.get(i))));
            }
            return Problems.at(node.place(), () -> parser.apply(text.toString()));
        };
    }

    /** Every entry but the named ones, as text. */
    Value<Map<String, String>> texts(Node.Mapping mapping, String... except) {
        Map<String, Value<String>> texts = new LinkedHashMap<>();
        for (Node.Entry entry : mapping.entries()) {
            if (Stream.of(except).noneMatch(entry::is)) {
                texts.put(entry.key(), text(entry.value()));
            }
        }
        return Value.ofAll(texts);
    }

    /** Literal text and variable names in turn. Before a brace, each pair of dollar signs stands for one. */
    private List<String> split(String text) {
        List<String> pieces = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        Matcher opening = OPENING.matcher(text);
        int from = 0;
        while (opening.find(from)) {
            int dollars = opening.group(1).length();
            literal.append(text, from, opening.start()).append("$".repeat(dollars / 2));
            from = opening.end();
            if (dollars % 2 == 0) {
                literal.append('{');
                continue;
            }
            int end = text.indexOf('}', from);
            if (end < 0) {
                throw Problems.invalid(
                        Words.quote(text) + " has ${ without }; write $${ for the characters themselves");
            }
            String name = resolve(text.substring(from, end));
            used.add(name);
            pieces.add(literal.toString());
            pieces.add(name);
            literal.setLength(0);
            from = end + 1;
        }
        pieces.add(literal.append(text, from, text.length()).toString());
        return pieces;
    }
}
