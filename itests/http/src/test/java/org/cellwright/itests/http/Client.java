package org.cellwright.itests.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Program;
import org.cellwright.itests.harness.Station;

/** A program that calls the API. Every answer is held against the OpenAPI document and must forbid foreign content. */
record Client(HttpClient http, String address, Optional<Contract> contract, Map<String, String> headers) {
    static final String API = "/api/v1";

    Client as(String user) {
        return as(user, Station.PASSWORD);
    }

    Client as(String user, String password) {
        return with(
                "Authorization",
                "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8)));
    }

    Client with(String header, String value) {
        Map<String, String> more = new HashMap<>(headers);
        more.put(header, value);
        return new Client(http, address, contract, more);
    }

    Client withNewKey() {
        return with("Idempotency-Key", UUID.randomUUID().toString());
    }

    static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    Answer get(String path) {
        return send("GET", API + path, "");
    }

    Answer post(String path) {
        return post(path, "");
    }

    /** In this JSON, single quotes stand for double ones. */
    Answer post(String path, String json) {
        return send("POST", API + path, json.replace('\'', '"'));
    }

    Answer send(String method, String path, String body) {
        return begin(method, path, body, BodyPublishers.ofString(body)).join();
    }

    CompletableFuture<Answer> begin(String method, String path, String body, BodyPublisher content) {
        HttpRequest request = request(path).method(method, content).build();
        return http.sendAsync(request, BodyHandlers.ofString()).thenApply(response -> {
            Answer answer = new Answer(
                    method + " " + path + " " + body, response.statusCode(), response.headers(), response.body());
            assertThat(answer.header("Content-Security-Policy"))
                    .as("%s", answer)
                    .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                    .doesNotContain("unsafe", "*");
            assertThat(answer.header("X-Content-Type-Options")).isEqualTo("nosniff");
            assertThat(answer.headers().map()).doesNotContainKeys("server", "access-control-allow-origin");
            contract.ifPresent(judge -> judge.check(method, request.uri().getRawPath(), body, answer));
            return answer;
        });
    }

    /** The lines of the event stream, to be closed. */
    Stream<String> events() {
        HttpResponse<Stream<String>> response = http.sendAsync(
                        request(API + "/events").build(), BodyHandlers.ofLines())
                .join();
        assertThat(response.headers().firstValue("Content-Type")).contains("text/event-stream");
        return response.body();
    }

    /** For what no HTTP library would send. Gives the whole answer. */
    String raw(String method, String path, String lastHeader, String body) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), URI.create(address).getPort())) {
            socket.setSoTimeout(60_000);
            StringBuilder text =
                    new StringBuilder(method + " " + path + " HTTP/1.1\r\nHost: cell\r\nConnection: close\r\n");
            headers.forEach((name, value) -> text.append(name + ": " + value + "\r\n"));
            socket.getOutputStream().write((text + lastHeader + "\r\n\r\n" + body).getBytes(ISO_8859_1));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + path))
                .timeout(Duration.ofSeconds(Program.PATIENCE_SECONDS))
                .header("Content-Type", "application/json");
        headers.forEach(request::setHeader);
        return request;
    }
}
