package org.cellwright.web.internal.http;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.cellwright.api.text.TextFiles;
import org.cellwright.api.text.Words;
import org.cellwright.json.Json;

/** A JSON object from a client. Nothing is coerced: {@code 123} is no text, and {@code "12.5"} is no number. */
public final class Body {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(8)
                    .maxNameLength(200)
                    .build())
            // Its table of names would outlive the request.
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
            .build();

    private final String place;
    private final Map<String, Object> fields;

    private Body(String place, Map<String, Object> fields) {
        this.place = place;
        this.fields = fields;
    }

    /** No content counts as an empty object. A null is refused: it is what JavaScript makes of a NaN. */
    static Body parse(byte[] content) {
        try (JsonParser json = FACTORY.createParser(utf8(content))) {
            if (json.nextToken() == null) {
                return new Body("", Map.of());
            }
            if (read(json, "") instanceof Body body && json.nextToken() == null) {
                return body;
            }
            throw Problem.invalid("The body must be one JSON object");
        } catch (IOException e) {
            String why = e instanceof JsonProcessingException known ? known.getOriginalMessage() : e.getMessage();
            throw Problem.invalid("The body is not JSON: " + why);
        }
    }

    /** The parser would guess other encodings, and take sequences that UTF-8 forbids. */
    private static String utf8(byte[] content) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw Problem.invalid("The body is not UTF-8");
        }
    }

    private static Object read(JsonParser json, String place) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                String prefix = place.isEmpty() ? "" : place + ".";
                Map<String, Object> fields = new LinkedHashMap<>();
                for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
                    json.nextToken();
                    fields.put(name, read(json, prefix + name));
                }
                yield new Body(prefix, fields);
            }
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    items.add(read(json, place + "[" + items.size() + "]"));
                }
                yield items;
            }
            case VALUE_STRING -> {
                if (!StandardCharsets.UTF_8.newEncoder().canEncode(json.getText())) {
                    throw Problem.invalid(Words.quote(place) + " holds half of a character");
                }
                yield json.getText();
            }
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
                if (!Double.isFinite(json.getDoubleValue())) {
                    throw Problem.invalid(Words.quote(place) + " is too large for a number");
                }
                yield json.getDoubleValue();
            }
            default -> throw Problem.invalid(Words.quote(place) + " is null; give it a value, or leave it out");
        };
    }

    /** Refuses any other field, since a misspelt {@code dryRun} would mark. */
    public Body only(String... known) {
        for (String name : fields.keySet()) {
            if (!List.of(known).contains(name)) {
                throw invalid(name, "is not a field; " + Words.suggest(name, List.of(known)));
            }
        }
        return this;
    }

    public Set<String> names() {
        return fields.keySet();
    }

    /** Which of two fields is there; one must be, and only one. */
    public String either(String one, String other) {
        if (fields.containsKey(one) == fields.containsKey(other)) {
            throw Problem.invalid("Give either " + place + one + " or " + place + other);
        }
        return fields.containsKey(one) ? one : other;
    }

    public <T> Optional<T> optional(String name, Function<String, T> getter) {
        return fields.containsKey(name) ? Optional.of(getter.apply(name)) : Optional.empty();
    }

    public String text(String name) {
        return get(name, String.class, "text, in quotes");
    }

    public double number(String name) {
        return get(name, Double.class, "a number");
    }

    public int whole(String name, int least, int most) {
        double number = number(name);
        if (number != Math.rint(number) || number < least || number > most) {
            throw invalid(name, "must be a whole number from " + least + " to " + most);
        }
        return (int) number;
    }

    public boolean flag(String name) {
        return get(name, Boolean.class, "true or false");
    }

    public Body object(String name) {
        return get(name, Body.class, "an object");
    }

    /** Text, a number or a flag. */
    public Object scalar(String name) {
        Object value = get(name, Object.class, "");
        if (value instanceof Body || value instanceof List) {
            throw invalid(name, "must be text, a number, true or false");
        }
        return value;
    }

    /** An object of texts, in their order; empty if it is missing. */
    public Map<String, String> texts(String name) {
        Map<String, String> texts = new LinkedHashMap<>();
        optional(name, this::object)
                .ifPresent(object ->
                        object.names().forEach(key -> texts.put(key, TextFiles.compose(object.text(key)))));
        return texts;
    }

    public <T> List<T> list(String name, Class<T> type, String of) {
        List<?> items = get(name, List.class, "a list of " + of);
        if (!items.stream().allMatch(type::isInstance)) {
            throw invalid(name, "must be a list of " + of);
        }
        return items.stream().map(type::cast).toList();
    }

    public Problem invalid(String name, String why) {
        return Problem.invalid(Words.quote(place + name) + " " + why);
    }

    /** As JSON, the same whatever the spacing and the order of fields; empty text for an empty object. */
    String canonical() {
        return fields.isEmpty() ? "" : Json.write(sorted(this));
    }

    private static Object sorted(Object value) {
        if (value instanceof Body body) {
            Map<String, Object> fields = new TreeMap<>();
            body.fields.forEach((name, field) -> fields.put(name, sorted(field)));
            return fields;
        }
        return value instanceof List<?> items ? items.stream().map(Body::sorted).toList() : value;
    }

    private <T> T get(String name, Class<T> type, String kind) {
        Object value = fields.get(name);
        if (!type.isInstance(value)) {
            throw invalid(name, value == null ? "is missing" : "must be " + kind);
        }
        return type.cast(value);
    }
}
