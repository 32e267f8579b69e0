package org.cellwright.itests.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Spoils the sample call of every operation in every way. Each gets a 4xx problem, and nothing changes. */
class BadInputIT extends HttpFixture {
    private static final Pattern VALUE = Pattern.compile("(?<=: |\\[|, )(\"[^\"]*\"(?!:)|[\\d.]+|true|false)");

    private final List<String> accepted = new ArrayList<>();
    private Samples samples;
    private Map<String, String> before;

    @BeforeEach
    void look() throws IOException {
        samples = new Samples(server);
        before = server.snapshot();
    }

    @AfterEach
    void allWereRefusedAndNothingHasChanged() throws IOException {
        assertThat(accepted).isEmpty();
        assertThat(server.snapshot()).isEqualTo(before);
    }

    @Test
    void bodies() throws IOException {
        for (Contract.Operation operation : operations()) {
            if (operation.method().equals("GET")) {
                continue;
            }
            String path = samples.path(operation);
            assertThat(server.admin.raw(operation.method(), path, "Content-Length: " + ((16 << 20) + 1), ""))
                    .contains("HTTP/1.1 413", "\"INVALID_INPUT\"");
            if (!operation.name().equals("POST /uploads")) {
                for (String body : spoiled(operation)) {
                    expectRefusal(server.admin.send(operation.method(), path, body));
                }
                String right = Samples.body(operation) + " ";
                server.admin
                        .with("Content-Type", "text/plain")
                        .send(operation.method(), path, right)
                        .isRefused(415, "INVALID_INPUT");
            }
        }
    }

    @Test
    void queriesKeysAndNames() {
        for (Contract.Operation operation : operations()) {
            String path = samples.path(operation);
            String body = Samples.body(operation);
            List<String> targets = new ArrayList<>();
            if (path.startsWith(Client.API)) {
                targets.addAll(List.of(path + "?dryrun=true", path + "?%ff=1"));
            }
            for (JsonNode reference : operation.description().path("parameters")) {
                JsonNode parameter = server.contract.resolve(reference);
                String name = parameter.get("name").asText();
                if (name.equals("Idempotency-Key")) {
                    expectRefusal(server.admin.with(name, "k".repeat(201)).send(operation.method(), path, body));
                    continue;
                }
                targets.add(path + "?" + name + "=1&" + name + "=1");
                if (!parameter.get("schema").toString().equals("{\"type\":\"string\"}")) {
                    Stream.of("NaN", "-1", "1e999", "9".repeat(30), "")
                            .forEach(value -> targets.add(path + "?" + name + "=" + value));
                }
            }
            if (operation.path().contains("{")) {
                for (String name : List.of("none", "<b>\"'", "..%2F", "../../etc", "a\r\nb", "\0", "x".repeat(9000))) {
                    targets.add(operation.path().replaceAll("\\{\\w+}", Client.escape(name)));
                }
            }
            targets.forEach(target -> expectRefusal(server.admin.send(operation.method(), target, body)));
        }
    }

    @Test
    void whatNoSchemaForbidsAndWhatIsNotHttp() throws IOException {
        for (String move : List.of(
                "{}",
                "{'position': 1, 'distance': 1}",
                "{'position': 151}",
                "{'position': 1, 'speed': 0}",
                "{'position': 1, 'speed': -1}")) {
            expectRefusal(operator.post("/axes/x/move", move));
            expectRefusal(operator.post("/moves", "{'moves': {'y': {'distance': 1}, 'x': " + move + "}}"));
        }
        for (String moves : List.of(
                "{}", "{'x': {'distance': 1}, 'X': {'distance': 2}}", "{'x': {'distance': 1}, 'z': {'distance': 1}}")) {
            expectRefusal(operator.post("/moves", "{'moves': " + moves + "}"));
        }
        for (String mark : List.of(
                "{}",
                "{'layout': []}",
                "{'file': ''}",
                "{'file': 'PLATE', 'variables': {'SN': '1\\r\\nRUN'}}",
                "{'layout': [{'text': '', 'at': [1, 1], 'height': 3}]}",
                "{'layout': [{'text': 'A', 'at': [1], 'height': 3}]}",
                "{'layout': [{'text': 'A', 'at': [1, 1], 'height': -3}]}")) {
            expectRefusal(operator.post("/heads/marker/mark?wait=60", mark));
        }
        for (String more : List.of(
                "'count': 0",
                "'count': 1.5",
                "'count': 2000000000",
                "'upload': 'none'",
                "'data': 'recipes/parts.csv'",
                "'variables': {'NOTE': '\\ud800'}",
                "'variables': {'NOTE': '1', 'note': '2'}",
                "'variables': {'OTHER': '1'}")) {
            expectRefusal(operator.post("/jobs", "{'recipe': 'plate', " + more + "}"));
        }
        expectRefusal(operator.send("PUT", "/api/v1/axes/x/jogs/still?wait=60", "{\"velocity\": 0}"));
        expectRefusal(operator.send("PUT", "/api/v1/io/part_present?wait=60", "{\"value\": true}"));
        assertThat(operator.get("/axes/x/move").isRefused(405, "UNSUPPORTED").header("Allow"))
                .isEqualTo("POST");

        Client json = operator.with("Content-Type", "application/json");
        String latin = "{\"recipe\": \"plate\", \"variables\": {\"NOTE\": \"\u00fc\"}}";
        String endless = "40001\r\n" + " ".repeat(0x40001);
        assertThat(json.raw("POST", "/api/v1/jobs", "Content-Length: " + latin.length(), latin))
                .contains(" 400 ", "not UTF-8");
        assertThat(json.raw("POST", "/api/v1/jobs", "Transfer-Encoding: chunked", endless))
                .contains(" 413 ", "256 KiB");
        assertThat(json.raw("POST", "/api/v1/session", "Content-Length: 9000", ""))
                .contains(" 413 ", "8 KiB");
        assertThat(json.raw("POST", "/api/v1/axes/x/home", "Content-Length: -1", ""))
                .contains(" 400 ", "\"reason\"");
        assertThat(json.raw("POST", "/api/v1/axes/%zz/home", "Content-Length: 0", ""))
                .contains(" 400 ", "\"reason\"");
    }

    @Test
    void aRequestThatCannotBeParsedCostsTheNextOneNothing() {
        for (String name : List.of("%00", "x".repeat(9000))) {
            assertThat(operator.post("/axes/" + name + "/stop").header("Connection"))
                    .isEqualTo("close");
            assertThat(operator.post("/axes/none/stop").status()).isEqualTo(404);
        }
    }

    private List<String> spoiled(Contract.Operation operation) {
        String right = operation.bodySchema().isObject() ? Samples.body(operation) : "{}";
        String rest = right.equals("{}") ? "}" : ", " + right.substring(1);
        List<String> bodies = new ArrayList<>(List.of(
                right.substring(0, right.length() - 1),
                right + right,
                "[" + right + "]",
                "null",
                "position=1",
                "{\"unknown\": 1" + rest,
                "{\"unknown\": null" + rest,
                "{\"deep\": " + "[".repeat(2000)));
        JsonNode fields = Answer.parse(right);
        fields.properties().forEach(field -> bodies.add("{\"" + field.getKey() + "\": " + field.getValue() + rest));
        for (JsonNode required : server.contract.resolve(operation.bodySchema()).path("required")) {
            bodies.add(fields.<ObjectNode>deepCopy().without(required.asText()).toString());
        }
        VALUE.matcher(right).results().forEach(value -> {
            List<String> others = new ArrayList<>(List.of("NaN", "-Infinity", "1e999", "1e300", "null", "{}", "[]"));
            others.add(value.group().startsWith("\"") ? "true" : "\"NaN\"");
            others.forEach(
                    other -> bodies.add(right.substring(0, value.start()) + other + right.substring(value.end())));
        });
        return bodies;
    }

    /** A refusal that takes the controller longer than a glance comes as an operation that fails untouched. */
    private void expectRefusal(Answer first) {
        boolean late = first.status() == 202
                && first.field("state").equals("running")
                && first.json().has("result");
        Answer answer = late ? operator.send("GET", first.header("Location") + "?wait=60", "") : first;
        if (!(late || answer.status() / 100 == 4)
                || !answer.field("mayHaveActed").equals("false")) {
            accepted.add(first + (late ? ", then " + answer : ""));
        }
    }

    /** A stop is refused for no mistake. */
    private List<Contract.Operation> operations() {
        return server.contract.operations().stream()
                .filter(operation -> !operation.isStop())
                .toList();
    }
}
