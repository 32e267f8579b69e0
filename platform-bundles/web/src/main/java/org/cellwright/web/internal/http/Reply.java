package org.cellwright.web.internal.http;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.cellwright.json.Json;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** An answer, whose content is written without holding a thread unless it says so. */
public record Reply(int status, Map<String, String> headers, Writer writer) {
    /** Writes the content, and completes the callback at its end. Before it has begun, it may throw a problem. */
    public interface Writer {
        void write(Request request, Response response, Callback end);
    }

    public static Reply of(int status, String type, byte[] content) {
        return new Reply(
                status,
                Map.of("Content-Type", type),
                (request, response, end) -> response.write(true, ByteBuffer.wrap(content), end));
    }

    public static Reply text(String type, String content) {
        return of(HttpStatus.OK_200, type, content.getBytes(StandardCharsets.UTF_8));
    }

    public static Reply json(Object value) {
        return text("application/json", Json.write(value));
    }

    public static Reply empty(int status) {
        return new Reply(status, Map.of(), (request, response, end) -> end.succeeded());
    }

    public static Reply done() {
        return empty(HttpStatus.NO_CONTENT_204);
    }

    public static Reply accepted(String location, Object value) {
        return json(value).withStatus(HttpStatus.ACCEPTED_202).with("Location", location);
    }

    public Reply withStatus(int other) {
        return new Reply(other, headers, writer);
    }

    public Reply with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Reply(status, more, writer);
    }
}
