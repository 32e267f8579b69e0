package org.cellwright.jobs.internal.recipe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;
import org.cellwright.journal.CounterRule;

/** Reads what stands under {@code variables}. */
final class VariableReader {
    static final List<String> COUNTER_KEYS = List.of("digits", "start", "step", "end", "alphabet", "restart");
    static final List<String> KEYS = Stream.of(
                    List.of("pattern", "default", "counter", "check", "format"), COUNTER_KEYS, ComputedReader.KINDS)
            .flatMap(List::stream)
            .toList();

    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_-]{0,63}");

    private final List<Variable> variables = new ArrayList<>();
    private final List<Computed> computed = new ArrayList<>();
    private final Set<String> keys = new HashSet<>();
    private final Map<String, CounterRule> rules = new HashMap<>();
    private final Set<String> notYetComputed = new HashSet<>();
    private final Templates templates;

    VariableReader(List<Node.Entry> entries, Problems problems) {
        Set<String> gs1 = new HashSet<>();
        for (Node.Entry entry : entries) {
            if (entry.value() instanceof Node.Mapping body
                    && ComputedReader.kind(body).isPresent()) {
                notYetComputed.add(entry.key());
                body.find("gs1").ifPresent(elements -> gs1.add(entry.key()));
            }
        }
        templates = new Templates(entries.stream().map(Node.Entry::key).toList(), gs1);
        for (Node.Entry entry : entries) {
            problems.check(() -> read(entry));
            notYetComputed.remove(entry.key());
        }
    }

    List<Variable> variables() {
        return List.copyOf(variables);
    }

    List<Computed> computed() {
        return List.copyOf(computed);
    }

    /** Knows every declared name, also of a variable that has an error of its own. */
    Templates templates() {
        return templates.fresh();
    }

    private void read(Node.Entry entry) {
        String name = entry.key();
        if (!NAME.matcher(name).matches() || Variable.key(name).isEmpty()) {
            throw Problems.invalid(Words.quote(name)
                            + " is not a variable's name; use up to 64 letters, digits, _ and -, a letter first")
                    .at(entry.place());
        } else if (!keys.add(Variable.key(name))) {
            throw Problems.invalid(name + " differs from another variable only in _ or -; rename one")
                    .at(entry.place());
        }
        Node.Mapping body = entry.value().mapping("{default: text}").only(KEYS.toArray(String[]::new));
        ComputedReader.kind(body)
                .ifPresentOrElse(
                        kind -> computed.add(computed(name, kind, body)), () -> variables.add(variable(name, body)));
    }

    private Computed computed(String name, String kind, Node.Mapping body) {
        Templates own = templates();
        Computed.Formula formula = ComputedReader.read(kind, body, own);
        for (String used : own.used()) {
            if (notYetComputed.contains(used)) {
                throw body.wrong(name + " uses " + used + " before that is worked out; use only what stands above it");
            }
        }
        return new Computed(name, formula);
    }

    private Variable variable(String name, Node.Mapping body) {
        for (String key : List.of("check", "format")) {
            if (body.find(key).isPresent()) {
                throw body.wrong(
                        key + " belongs to " + (key.equals("check") ? "text" : "uid") + "; add that, or leave it out");
            }
        }
        Optional<Counter> counter = body.find("counter").map(node -> counter(body));
        for (String key : COUNTER_KEYS) {
            if (counter.isEmpty() && body.find(key).isPresent()) {
                throw body.wrong(key + " belongs to a counter; add counter, or use a pattern");
            }
        }
        Optional<Node> fallback = body.find("default");
        if (fallback.isPresent() && counter.isPresent()) {
            throw body.wrong(name + " has a counter and a default; keep one");
        }
        Variable variable = new Variable(
                name,
                body.find("pattern").map(node -> node.as(VariableReader::pattern)),
                fallback.map(VariableReader::fallback),
                counter);
        fallback.ifPresent(node -> node.as(text -> variable.accept(fallback(node))));
        return variable;
    }

    private Counter counter(Node.Mapping body) {
        Counter counter = Counter.read(body);
        if (!rules.computeIfAbsent(counter.name(), name -> counter.rule()).equals(counter.rule())) {
            throw body.wrong("another variable counts " + counter.name()
                    + " differently; give both the same start, step, alphabet and restart");
        }
        return counter;
    }

    private static String fallback(Node node) {
        if (node.text().replace("$${", "").contains("${")) {
            throw node.wrong("a default cannot use a variable; write $${ for the characters themselves");
        }
        return new Templates(List.of(), Set.of()).text(node).of(Map.of());
    }

    private static Pattern pattern(String text) {
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw Problems.invalid(
                    Words.quote(text) + " is not a regular expression: " + Words.visible(e.getDescription()));
        }
    }
}
