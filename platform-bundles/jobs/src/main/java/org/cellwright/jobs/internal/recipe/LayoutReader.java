package org.cellwright.jobs.internal.recipe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cellwright.api.Range;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.Point;
import org.cellwright.api.text.Numbers;

/** Reads the items of a layout. Keys that are not vendor-neutral become options, which only the head can judge. */
final class LayoutReader {
    static final List<String> KINDS =
            List.of("text", "datamatrix", "logo", "pause", "movez", "rotation", "autosense", "special");

    private final Templates templates;

    LayoutReader(Templates templates) {
        this.templates = templates;
    }

    Value<List<LayoutItem>> layout(Node node) {
        List<Value<LayoutItem>> items = node.items().stream()
                .map(item -> item(item.mapping("{text: ABC, at: [10, 12], height: 5}")))
                .toList();
        if (items.isEmpty()) {
            throw node.wrong("the layout is empty; give at least one item");
        }
        return variables -> items.stream().map(item -> item.of(variables)).toList();
    }

    private Value<LayoutItem> item(Node.Mapping keys) {
        // A special item's options may have any name, that of another kind included.
        List<String> kinds = keys.find("special").isPresent()
                ? List.of("special")
                : KINDS.stream().filter(kind -> keys.find(kind).isPresent()).toList();
        if (kinds.size() != 1) {
            throw keys.wrong("a layout item is exactly one of " + String.join(", ", KINDS));
        }
        return switch (kinds.get(0)) {
            case "text" -> text(keys);
            case "datamatrix" -> dataMatrix(keys);
            case "logo" -> logo(keys);
            case "pause" -> simple(keys, "pause", this::point, LayoutItem.Pause::new);
            case "movez" -> simple(keys, "movez", templates::number, LayoutItem.MoveZ::new);
            case "rotation" -> simple(keys, "rotation", templates::number, LayoutItem.Rotation::new);
            case "autosense" -> autoSense(keys);
            default -> simple(keys, "special", templates::text, LayoutItem.Special::new);
        };
    }

    private Value<LayoutItem> text(Node.Mapping keys) {
        Value<String> text = templates.text(keys.require("text"));
        Value<Point> at = point(keys.require("at"));
        Value<Double> height = templates.number(keys.require("height"));
        Value<OptionalDouble> width = keys.find("width")
                .map(node -> templates.value(node, written -> OptionalDouble.of(Numbers.parse(written))))
                .orElse(v -> OptionalDouble.empty());
        Value<Double> angle = angle(keys);
        Value<Map<String, String>> options = templates.texts(keys, "text", "at", "height", "width", "angle");
        return v -> new LayoutItem.Text(text.of(v), at.of(v), height.of(v), width.of(v), angle.of(v), options.of(v));
    }

    private Value<LayoutItem> dataMatrix(Node.Mapping keys) {
        Node content = keys.require("datamatrix");
        boolean gs1 = templates.isGs1(content);
        Value<String> text = gs1 ? templates.code(content) : templates.text(content);
        Value<Point> at = point(keys.require("at"));
        Value<Double> size = templates.number(keys.require("size"));
        Value<Double> angle = angle(keys);
        Value<Map<String, String>> written = templates.texts(keys, "datamatrix", "at", "size", "angle");
        // Only the head knows whether it has FNC1. One that has none refuses the option.
        Value<Map<String, String>> options = gs1 ? v -> withGs1(written.of(v)) : written;
        return v -> new LayoutItem.DataMatrix(text.of(v), at.of(v), size.of(v), angle.of(v), options.of(v));
    }

    private static Map<String, String> withGs1(Map<String, String> written) {
        Map<String, String> options = new HashMap<>(written);
        options.keySet().removeIf("gs1"::equalsIgnoreCase);
        options.put("gs1", "on");
        return options;
    }

    private Value<LayoutItem> logo(Node.Mapping keys) {
        Value<String> name = templates.text(keys.require("logo"));
        Value<Point> at = point(keys.require("at"));
        Value<Double> width = templates.number(keys.require("width"));
        Value<Double> height = templates.number(keys.require("height"));
        Value<Double> angle = angle(keys);
        Value<Map<String, String>> options = templates.texts(keys, "logo", "at", "width", "height", "angle");
        return v -> new LayoutItem.Logo(name.of(v), at.of(v), width.of(v), height.of(v), angle.of(v), options.of(v));
    }

    private Value<LayoutItem> autoSense(Node.Mapping keys) {
        Value<Point> at = point(keys.require("autosense"));
        Node travelNode = keys.require("travel");
        List<Value<Double>> ends = numbers(travelNode, 2, "[least, most]");
        Value<Double> standoff = templates.number(keys.require("standoff"));
        Value<Map<String, String>> options = templates.texts(keys, "autosense", "travel", "standoff");
        return v -> {
            double least = ends.get(0).of(v);
            double most = ends.get(1).of(v);
            if (least > most) {
                throw travelNode.wrong("travel is [least, most]; put the smaller number first");
            }
            return new LayoutItem.AutoSense(at.of(v), new Range(least, most), standoff.of(v), options.of(v));
        };
    }

    private <T> Value<LayoutItem> simple(
            Node.Mapping keys,
            String kind,
            Function<Node, Value<T>> reader,
            BiFunction<T, Map<String, String>, LayoutItem> item) {
        Value<T> value = reader.apply(keys.require(kind));
        Value<Map<String, String>> options = templates.texts(keys, kind);
        return v -> item.apply(value.of(v), options.of(v));
    }

    private Value<Double> angle(Node.Mapping keys) {
        return keys.find("angle").map(templates::number).orElse(v -> 0.0);
    }

    private Value<Point> point(Node node) {
        List<Value<Double>> xyz = numbers(node, 3, "[x, y] or [x, y, z]");
        return v -> new Point(
                xyz.get(0).of(v), xyz.get(1).of(v), xyz.size() > 2 ? xyz.get(2).of(v) : 0);
    }

    private List<Value<Double>> numbers(Node node, int most, String form) {
        if (!(node instanceof Node.Sequence list)
                || list.decimalComma()
                || list.nodes().size() < 2
                || list.nodes().size() > most) {
            throw node.wrong("write this as " + form + ", with decimal points and a space after each comma");
        }
        return list.nodes().stream().map(templates::number).toList();
    }
}
