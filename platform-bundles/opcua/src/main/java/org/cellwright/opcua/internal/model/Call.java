package org.cellwright.opcua.internal.model;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.journal.JobStore;

/**
 * A call whose arguments have their types.
 *
 * @param object the path of the method's object
 */
public record Call(Client client, String object, String method, Map<Method.Input, Object> arguments) {
    public Caller caller() {
        return client.caller();
    }

    public String text(Method.Input input) {
        return (String) value(input);
    }

    public double number(Method.Input input) {
        return (Double) value(input);
    }

    public Object value(Method.Input input) {
        return Objects.requireNonNull(arguments.get(input), input.name());
    }

    public <T> List<T> list(Method.Input input, Class<T> type) {
        return ((List<?>) value(input)).stream().map(type::cast).toList();
    }

    public Map<String, String> values() {
        return Assignments.read(list(Method.VALUES, String.class));
    }

    /** The request's key, which is its account's own. */
    public Optional<JobStore.RequestKey> key() {
        String key = (String) arguments.getOrDefault(Method.KEY, "");
        if (key.isEmpty()) {
            return Optional.empty();
        } else if (!key.matches("[ -~]{1,200}")) {
            throw new CellwrightException(Reason.INVALID_INPUT, "A Key has up to 200 ASCII characters");
        }
        try {
            byte[] digest =
                    MessageDigest.getInstance("SHA-256").digest(describe().getBytes(StandardCharsets.UTF_8));
            return Optional.of(new JobStore.RequestKey(
                    "opcua " + client.user() + ":" + key, HexFormat.of().formatHex(digest)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** All that is asked for, without how long the caller waits. No two requests read alike. */
    public String describe() {
        StringBuilder text = new StringBuilder(object + "/" + method);
        arguments.forEach((input, value) -> {
            if (!input.equals(Method.WAIT)) {
                text.append(' ').append(input.name()).append('=').append(literal(value));
            }
        });
        return text.toString();
    }

    public static String literal(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Call::literal).toList().toString();
        }
        return value instanceof String text
                ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
                : value.toString();
    }
}
