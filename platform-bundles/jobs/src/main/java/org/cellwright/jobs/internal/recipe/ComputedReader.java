package org.cellwright.jobs.internal.recipe;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cellwright.api.text.Words;
import org.cellwright.jobs.internal.codes.CheckDigit;
import org.cellwright.jobs.internal.codes.Gs1String;
import org.cellwright.jobs.internal.codes.UidFormat;
import org.cellwright.jobs.internal.codes.UidString;
import org.cellwright.jobs.internal.input.Problems;

/** Reads the variables that a recipe works out. */
final class ComputedReader {
    static final List<String> KINDS = List.of("date", "shift", "text", "gs1", "uid");

    private static final Pattern TIME = Pattern.compile("([01]?\\d|2[0-3]):([0-5]\\d)");

    private ComputedReader() {}

    static Optional<String> kind(Node.Mapping keys) {
        return KINDS.stream().filter(kind -> keys.find(kind).isPresent()).findFirst();
    }

    static Computed.Formula read(String kind, Node.Mapping keys, Templates templates) {
        Node body = keys.require(kind);
        return switch (kind) {
            case "text" -> text(keys.only(kind, "check"), templates.text(body));
            case "uid" ->
                uid(keys.only(kind, "format"), templates.texts(body.mapping("{17V: 0CVA5, 1P: AB-1, S: \"${SN}\"}")));
            case "gs1" ->
                built(
                        keys.only(kind),
                        templates.texts(body.mapping("{01: \"${GTIN}\", 21: \"${SN}\"}")),
                        elements -> Gs1String.of(elements).data());
            case "date" -> date(keys.only(kind).require(kind));
            default -> shift(keys.only(kind).require(kind).mapping("{A: \"06:00\", B: \"14:00\"}"));
        };
    }

    private static Computed.Formula text(Node.Mapping keys, Value<String> text) {
        Optional<Node> check = keys.find("check");
        if (check.isPresent() && !check.get().text().strip().equalsIgnoreCase("gs1")) {
            throw check.get().wrong("check is " + Words.quote(check.get().text()) + "; the only check digit is gs1");
        }
        return built(keys, text, check.isPresent() ? CheckDigit::append : Function.identity());
    }

    private static Computed.Formula uid(Node.Mapping keys, Value<Map<String, String>> elements) {
        UidFormat format =
                keys.find("format").map(node -> node.as(UidFormat::of)).orElse(UidFormat.DATA_IDENTIFIERS);
        return built(keys, elements, filled -> UidString.of(format, filled).message());
    }

    private static <T> Computed.Formula built(Node node, Value<T> source, Function<T, String> builder) {
        return (variables, now) -> {
            T filled = source.of(variables);
            return Problems.at(node.place(), () -> builder.apply(filled));
        };
    }

    private static Computed.Formula date(Node body) {
        Function<LocalDateTime, String> form = body.as(DateText::parse);
        return (variables, now) -> form.apply(now);
    }

    private static Computed.Formula shift(Node.Mapping shifts) {
        NavigableMap<LocalTime, String> byStart = new TreeMap<>();
        for (Node.Entry shift : shifts.entries()) {
            if (byStart.put(shift.value().as(ComputedReader::time), shift.key()) != null) {
                throw shift.value().wrong("two shifts begin at this time; change one");
            }
        }
        if (byStart.isEmpty()) {
            throw shifts.wrong("shift is empty; give each shift's text and start, like {A: \"06:00\", B: \"14:00\"}");
        }
        return (variables, now) -> Objects.requireNonNullElse(
                        byStart.floorEntry(now.toLocalTime()), byStart.lastEntry())
                .getValue();
    }

    private static LocalTime time(String text) {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches()) {
            throw Problems.invalid(Words.quote(text) + " is not a time of day; write one from 00:00 to 23:59");
        }
        return LocalTime.of(Integer.parseInt(time.group(1)), Integer.parseInt(time.group(2)));
    }
}
