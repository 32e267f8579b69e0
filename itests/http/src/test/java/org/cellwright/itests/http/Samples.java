package org.cellwright.itests.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.UUID;
import org.cellwright.itests.harness.Station;

/** A right call of each operation. One that is missing here fails every test that goes through them all. */
final class Samples {
    private static final Map<String, String> NAMES = Map.of(
            "devices", "table", "axes", "x", "io", "clamp", "heads", "marker", "cells", "one", "recipes", "plate");
    private static final String JOB = "{'recipe': 'plate', 'count': 1, 'variables': {'TEXT': 'B'}, 'dryRun': false}";
    private static final Map<String, String> BODIES = Map.ofEntries(
            Map.entry("POST /session", "{'name': 'viewer', 'password': '" + Station.PASSWORD + "'}"),
            Map.entry("PUT /devices/{name}/parameters/{parameter}", "{'value': 37, 'force': false}"),
            Map.entry("POST /devices/{name}/actions/{action}", "{'arguments': {}}"),
            Map.entry("POST /axes/{name}/move", "{'distance': 1.5, 'speed': 20}"),
            Map.entry("POST /moves", "{'moves': {'x': {'position': 7}, 'y': {'distance': 1}}}"),
            Map.entry("PUT /axes/{name}/position", "{'position': 5}"),
            Map.entry("PUT /axes/{name}/jogs/{id}", "{'velocity': 0.02}"),
            Map.entry("PUT /io/{name}", "{'value': true}"),
            Map.entry("POST /io/{name}/pulse", "{'durationMs': 1}"),
            Map.entry(
                    "POST /heads/{name}/mark",
                    "{'layout': [{'text': 'A', 'at': [10, 20], 'height': 3},"
                            + " {'datamatrix': 'B', 'at': [40, 20], 'size': 8}], 'dryRun': false}"),
            Map.entry("POST /uploads", "TEXT\nA\n"),
            Map.entry("POST /jobs/check", JOB),
            Map.entry("POST /jobs/preview", JOB),
            Map.entry("POST /jobs", JOB),
            Map.entry("POST /journal/{id}/resolve", "{'outcome': 'scrapped'}"));

    private final Server server;
    private final String operation;
    private String part;
    private String job;

    /** Makes an operation, a marked part and a stopped job for the calls to name. */
    Samples(Server server) {
        this.server = server;
        operation = server.operator.post("/axes/x/stop").field("id");
        newPart();
        newJob(false);
    }

    void newPart() {
        part = server.make(Server.PLATE).at("/0/id").asText();
    }

    void newJob(boolean running) {
        job = server.operator.post("/jobs", "{'recipe': 'waiting'}").is(202).field("id");
        if (!running) {
            server.settle();
        }
    }

    String path(Contract.Operation of) {
        String kind = of.name().replaceFirst("^\\w+ /([^/]+).*", "$1");
        return of.path()
                .replace("{name}", NAMES.getOrDefault(kind, "{name}"))
                .replace("{parameter}", "axis.1.holdingCurrent")
                .replace("{action}", "lock-keyboard")
                .replace(
                        "{id}",
                        Map.of("operations", operation, "journal", part, "jobs", job)
                                .getOrDefault(kind, UUID.randomUUID().toString()));
    }

    static String body(Contract.Operation of) {
        assertThat(BODIES.containsKey(of.name()))
                .as("%s has a sample", of.name())
                .isEqualTo(of.description().has("requestBody"));
        return BODIES.getOrDefault(of.name(), "").replace('\'', '"');
    }
}
