package org.cellwright.web.internal.http;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.ValueType;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Words;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.Fields;

/** The parameters after the question mark. */
public final class Query {
    private final Fields fields;

    Query(Request request, Route route) {
        fields = route.is(Route.Trait.STOP) ? leniently(request) : parse(request);
        if (!route.is(Route.Trait.STOP) && route.path().startsWith(Route.API)) {
            for (String name : fields.getNames()) {
                if (!route.query().contains(name)) {
                    throw Problem.invalid(Words.quote(name) + " is not a parameter here; "
                            + Words.suggest(name, new TreeSet<>(route.query())));
                }
            }
        }
    }

    public List<String> all(String name) {
        return fields.getValuesOrEmpty(name);
    }

    public Optional<String> text(String name) {
        if (all(name).size() > 1) {
            throw Problem.invalid(name + " is given twice");
        }
        return all(name).stream().findFirst();
    }

    public <T> Optional<T> value(String name, Function<String, T> parser) {
        try {
            return text(name).map(parser);
        } catch (CellwrightException e) {
            throw e.at(name);
        }
    }

    public Optional<Long> whole(String name, long least, long most) {
        return value(name, new ValueType.Whole(least, most)::convert);
    }

    /** The other parameters, each as {@code &name=value}. */
    public String encodedWithout(String left) {
        return fields.stream()
                .filter(field -> !field.getName().equals(left))
                .flatMap(field -> field.getValues().stream()
                        .map(value -> "&" + field.getName() + "=" + URLEncoder.encode(value, StandardCharsets.UTF_8)))
                .collect(Collectors.joining());
    }

    public boolean flag(String name) {
        return value(name, Flags::parse).orElse(false);
    }

    private static Fields parse(Request request) {
        try {
            return Request.extractQueryParameters(request);
        } catch (RuntimeException e) {
            throw Problem.invalid("The query is not percent-encoded UTF-8");
        }
    }

    private static Fields leniently(Request request) {
        try {
            return parse(request);
        } catch (Problem malformed) {
            return Fields.EMPTY;
        }
    }
}
