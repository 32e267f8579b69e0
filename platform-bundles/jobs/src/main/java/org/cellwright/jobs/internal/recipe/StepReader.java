package org.cellwright.jobs.internal.recipe;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.motion.Move;
import org.cellwright.api.text.Durations;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.input.Problems;

/** Reads one step. */
final class StepReader {
    static final List<String> KINDS =
            List.of("home", "wait", "set", "move", "mark", "dwell", "pulse", "verify", "parallel");

    private final Templates templates;

    private StepReader(Templates templates) {
        this.templates = templates;
    }

    static Step read(Node node, Templates templates) {
        List<Node.Entry> entries = node.mapping("dwell: 200ms").entries();
        if (entries.size() != 1) {
            throw node.wrong("a step is exactly one of " + String.join(", ", KINDS)
                    + "; begin each with \"- \" and indent what belongs to it");
        }
        if (entries.get(0).is("parallel")) {
            return ParallelReader.read(node.place(), entries.get(0).value(), templates);
        }
        Step.Task task = new StepReader(templates).task(entries.get(0));
        return new Step(node.place(), templates.used(), task);
    }

    private Step.Task task(Node.Entry entry) {
        Node body = entry.value();
        return switch (entry.key().toLowerCase(Locale.ROOT)) {
            case "home" -> home(body);
            case "wait" -> await(body.mapping("{input: part_present, is: on, timeout: 30s}"));
            case "set" -> new Step.SetOutputs(byName(body, "{clamp: on}", Flags::parse));
            case "move" -> new Step.MoveAxes(byName(body, "{x: 12.5}", text -> Move.to(Numbers.parse(text))));
            case "mark" -> mark(body.mapping("{head: marker, file: PLATE}"));
            case "dwell" -> new Step.Dwell(templates.value(body, Durations::parse));
            case "pulse" -> pulse(body.mapping("{output: eject, for: 200ms}"));
            case "verify" -> verify(body.mapping("{reader: scanner, expect: \"${SERIAL}\"}"));
            default -> throw entry.unknown("step", KINDS);
        };
    }

    private static Step.Task home(Node body) {
        if (body instanceof Node.Mapping || body.items().isEmpty()) {
            throw body.wrong("home needs a list of axes, like [x, y]");
        }
        return new Step.Home(body.items().stream().map(StepReader::name).toList());
    }

    private Step.Task await(Node.Mapping keys) {
        keys.only("input", "is", "timeout");
        return new Step.Wait(
                name(keys.require("input")),
                keys.find("is").map(node -> templates.value(node, Flags::parse)).orElse(variables -> true),
                keys.find("timeout")
                        .map(node -> templates.value(node, StepReader::positive))
                        .orElse(variables -> Duration.ofMinutes(1)));
    }

    private Step.Task pulse(Node.Mapping keys) {
        keys.only("output", "for");
        return new Step.Pulse(name(keys.require("output")), templates.value(keys.require("for"), StepReader::positive));
    }

    private Step.Task verify(Node.Mapping keys) {
        keys.only("reader", "expect", "timeout");
        return new Step.Verify(
                name(keys.require("reader")),
                templates.code(keys.require("expect")),
                keys.find("timeout")
                        .map(node -> templates.value(node, StepReader::positive))
                        .orElse(variables -> Duration.ofSeconds(2)));
    }

    private Step.Task mark(Node.Mapping keys) {
        keys.only("head", "file", "variables", "layout", "options", "expand");
        String head = name(keys.require("head"));
        boolean expand = keys.find("expand").map(node -> node.as(Flags::parse)).orElse(false);
        if (keys.find("file").isPresent() == keys.find("layout").isPresent()) {
            throw keys.wrong("a mark needs either file or layout");
        }
        if (keys.find("file").isPresent()) {
            keys.only("head", "file", "variables", "expand");
            Value<String> file = templates.text(keys.require("file"));
            Value<Map<String, String>> values = texts(keys, "variables", "{SN: \"${SERIAL}\"}");
            return new Step.MarkPart(
                    head,
                    variables -> new MarkRequest(
                            new MarkContent.File(file.of(variables), values.of(variables)), false, expand));
        }
        keys.only("head", "layout", "options", "expand");
        Value<List<LayoutItem>> items = new LayoutReader(templates).layout(keys.require("layout"));
        Value<Map<String, String>> options = texts(keys, "options", "{speed: 5}");
        return new Step.MarkPart(
                head,
                variables -> new MarkRequest(
                        new MarkContent.Layout(items.of(variables), options.of(variables)), false, expand));
    }

    private Value<Map<String, String>> texts(Node.Mapping keys, String key, String example) {
        return keys.find(key)
                .map(node -> templates.texts(node.mapping(example)))
                .orElse(variables -> Map.of());
    }

    private <T> Map<String, Value<T>> byName(Node body, String example, Function<String, T> parser) {
        Map<String, Value<T>> values = new LinkedHashMap<>();
        for (Node.Entry entry : body.mapping(example).entries()) {
            values.put(
                    Problems.at(entry.place(), () -> Words.checkName(entry.key())),
                    templates.value(entry.value(), parser));
        }
        if (values.isEmpty()) {
            throw body.wrong("this step is empty; write one like " + example);
        }
        return values;
    }

    private static String name(Node node) {
        return node.as(Words::checkName);
    }

    private static Duration positive(String text) {
        Duration span = Durations.parse(text);
        if (span.isZero()) {
            throw Problems.invalid(Words.quote(text) + " is no time at all; write one like 200ms");
        }
        return span;
    }
}
