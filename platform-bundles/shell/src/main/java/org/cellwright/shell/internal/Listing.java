package org.cellwright.shell.internal;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.karaf.shell.support.table.ShellTable;
import org.cellwright.api.text.Numbers;
import org.cellwright.api.text.Words;
import org.cellwright.json.Json;
import org.cellwright.json.JsonObject;

/**
 * The fields of a kind of row. A value is text, a number, a boolean, a map or collection of values, or an {@code
 * Optional} of these; anything else is shown as its text.
 */
public final class Listing<T> {
    private record Field<T>(String name, Function<T, Object> value) {}

    private final Function<T, JsonObject> shared;
    private final List<Field<T>> fields = new ArrayList<>();
    private final List<Field<T>> columns = new ArrayList<>();

    public Listing() {
        this(row -> new JsonObject());
    }

    /** For rows whose JSON other interfaces have too. */
    public Listing(Function<T, JsonObject> shared) {
        this.shared = shared;
    }

    /** Adds a field to both forms. */
    public Listing<T> field(String name, Function<T, Object> value) {
        return jsonOnly(name, value).tableOnly(name, value);
    }

    public Listing<T> jsonOnly(String name, Function<T, Object> value) {
        fields.add(new Field<>(name, value));
        return this;
    }

    public Listing<T> tableOnly(String name, Function<T, Object> value) {
        columns.add(new Field<>(name, value));
        return this;
    }

    public void printTable(Call call, List<T> rows) {
        ShellTable table = new ShellTable().forceAscii();
        columns.forEach(column -> table.column(column.name()));
        for (T row : rows) {
            table.addRow()
                    .addContent(columns.stream()
                            .<Object>map(
                                    column -> Words.visible(text(column.value().apply(row))))
                            .toList());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        table.print(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        bytes.toString(StandardCharsets.UTF_8)
                .lines()
                .map(String::stripTrailing)
                .forEach(call::println);
    }

    /** Prints one row with a field to a line. */
    public void printDetails(Call call, T row) {
        columns.forEach(column -> call.println(
                String.format("%-11s %s", column.name(), text(column.value().apply(row)))
                        .stripTrailing()));
    }

    /** Prints a row to a line, without holding them all. */
    public void printJson(Call call, Iterator<T> rows) {
        if (!rows.hasNext()) {
            call.println("[]");
            return;
        }
        call.println("[");
        while (rows.hasNext()) {
            call.println(json(rows.next()) + (rows.hasNext() ? "," : ""));
        }
        call.println("]");
    }

    /** A value as a table shows it. */
    public static String text(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(Listing::text).orElse("");
        } else if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        } else if (value instanceof Instant time) {
            return time.truncatedTo(ChronoUnit.SECONDS).toString();
        } else if (value instanceof Double number) {
            return Numbers.format(number);
        } else if (value instanceof Collection<?> items) {
            return items.stream().map(Listing::text).collect(Collectors.joining(", "));
        } else if (value instanceof Map<?, ?> map) {
            return text(map.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + text(entry.getValue()))
                    .toList());
        }
        return value.toString();
    }

    private String json(T row) {
        JsonObject object = shared.apply(row);
        fields.forEach(field -> object.with(field.name(), field.value().apply(row)));
        return Json.write(object);
    }
}
