package org.cellwright.itests.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The OpenAPI document that the server gives, as a judge of its answers. */
final class Contract {
    /** One method on one path. */
    record Operation(String method, String path, JsonNode description) {
        String name() {
            return method + " " + path.replace(Client.API, "");
        }

        String role() {
            return description.get("x-role").asText();
        }

        JsonNode bodySchema() {
            return description.at("/requestBody/content/application~1json/schema");
        }

        boolean isStop() {
            return path.endsWith("/stop") || (method.equals("DELETE") && path.contains("/jogs/"));
        }
    }

    private final SchemaRegistry registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private final Map<JsonNode, Schema> schemas = new HashMap<>();
    private final List<Operation> operations = new ArrayList<>();
    private final JsonNode document;

    Contract(String text) {
        document = Answer.parse(text.replace("#/components/schemas/", "#/$defs/"));
        // Clients must put up with new fields, but the document must have them all.
        for (JsonNode schema : document.at("/components/schemas")) {
            if (schema.has("properties")) {
                ((ObjectNode) schema).put("additionalProperties", false);
            }
        }
        for (Map.Entry<String, JsonNode> path : document.get("paths").properties()) {
            path.getValue().properties().stream()
                    .filter(method -> !method.getKey().equals("parameters"))
                    .forEach(method -> operations.add(
                            new Operation(method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())));
        }
    }

    List<Operation> operations() {
        return operations;
    }

    JsonNode resolve(JsonNode node) {
        return node.has("$ref")
                ? document.at(node.get("$ref")
                        .asText()
                        .replace("$defs", "components/schemas")
                        .substring(1))
                : node;
    }

    /** A success must be one that is described, and so must the body that has caused it. */
    void check(String method, String path, String body, Answer answer) {
        String type = answer.header("Content-Type").replaceFirst(";.*", "");
        if (answer.status() >= 400) {
            assertThat(type).as("%s", answer).isEqualTo("application/problem+json");
            assertThat(answer.json().path("status").asInt()).isEqualTo(answer.status());
            checkAs("Problem", answer.json());
            return;
        }
        find(method, path).ifPresent(operation -> {
            JsonNode response =
                    resolve(operation.description().get("responses").path(Integer.toString(answer.status())));
            assertThat(
                            type.isEmpty()
                                    ? response.isObject() && !response.has("content")
                                    : response.path("content").has(type))
                    .as("%s, as %s, is described", answer, type)
                    .isTrue();
            if (type.equals("application/json")) {
                validate(response.get("content").get(type).get("schema"), answer.json());
            }
            if (operation.bodySchema().isObject() && !body.isEmpty()) {
                validate(operation.bodySchema(), Answer.parse(body));
            }
        });
    }

    void checkAs(String schema, JsonNode value) {
        validate(document.at("/components/schemas").get(schema), value);
    }

    private Optional<Operation> find(String method, String path) {
        return operations.stream()
                .filter(each ->
                        each.method().equals(method) && path.matches(each.path().replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst();
    }

    private synchronized void validate(JsonNode schema, JsonNode value) {
        Schema compiled = schemas.computeIfAbsent(schema, key -> {
            ObjectNode whole = key.deepCopy();
            whole.set("$defs", document.at("/components/schemas"));
            return registry.getSchema(whole);
        });
        assertThat(compiled.validate(value)).as("%s", value).isEmpty();
    }
}
