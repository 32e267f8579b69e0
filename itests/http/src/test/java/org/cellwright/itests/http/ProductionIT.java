package org.cellwright.itests.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cellwright.itests.harness.Station.until;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class ProductionIT extends HttpFixture {
    private static final String MARKUP = "</text><script>&\"";

    @Test
    void anUploadIsCheckedRowByRowAndMarkedAsItIsWritten() throws IOException {
        String wrong =
                "{'recipe': 'plate', 'upload': '" + upload("../../bad.csv", "TEXT\nA\n\u20ac\n".getBytes(UTF_8)) + "'}";
        Answer check = server.viewer.post("/jobs/check", wrong).is(200);
        assertThat(check.json().get("errors"))
                .singleElement()
                .satisfies(error -> assertThat(error.get("place").asText()).endsWith("bad.csv line 3"));
        operator.post("/jobs", wrong).isRefused(400, "INVALID_INPUT");
        operator.post("/uploads").isRefused(400, "INVALID_INPUT");
        operator.post(
                        "/jobs",
                        "{'recipe': 'plate', 'upload': '" + upload("a.xlsx", "PK\3\4broken".getBytes(UTF_8)) + "'}")
                .isRefused(400, "INVALID_INPUT");
        int before = server.marks();

        String list = upload("excel.csv", "TEXT;NOTE\r\nM\u00fcller;010\r\nB;2,5\r\n".getBytes(ISO_8859_1));
        JsonNode parts = server.make("{'recipe': 'plate', 'upload': '" + list + "'}");

        assertThat(parts.findValuesAsText("TEXT")).containsExactly("B", "M\u00fcller");
        assertThat(parts.findValuesAsText("NOTE")).containsExactly("2,5", "010");
        assertThat(parts.findValuesAsText("user")).containsOnly("operator");
        assertThat(server.marks()).isEqualTo(before + 2);
    }

    @Test
    void aRecipeIsANameAndNeverAPath() throws IOException {
        Path outside = Files.copy(server.station.file("recipes/plate.yaml"), server.station.file("outside.yaml"));
        for (String name : List.of(
                "outside",
                "../outside",
                "../outside.yaml",
                outside.toString(),
                "recipes/plate.yaml",
                "./plate",
                "..\\\\outside",
                "plate\\u0000",
                "../etc/users.properties",
                "")) {
            for (String path : List.of("/jobs", "/jobs/check", "/jobs/preview")) {
                assertThat(operator.post(path, "{'recipe': '" + name + "'}")
                                .isRefused(404, "NOT_FOUND")
                                .field("detail"))
                        .startsWith("There is no recipe");
            }
        }
        for (String path : List.of(
                "/api/v1/recipes/../../outside",
                "/api/v1/recipes/..%2Foutside",
                "/page/../openapi.yaml",
                "/page/%2e%2e/META-INF/MANIFEST.MF",
                "/page/core",
                "/page//main.js")) {
            assertThat(operator.send("GET", path, "").status()).as(path).isIn(400, 404);
        }
    }

    @Test
    void hostileTextStaysTextInJsonTheDrawingTheExportAndTheLog() throws Exception {
        String note = "=1+1,\"<b>";
        ObjectNode order = (ObjectNode) Answer.parse("{\"recipe\": \"plate\"}");
        order.putObject("variables").put("TEXT", MARKUP).put("NOTE", note);

        String svg = operator.post("/jobs/preview", order.toString()).is(200).text();
        JsonNode part = server.make(order.toString()).get(0);

        Document drawing = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
        assertThat(drawing.getElementsByTagName("script").getLength()).isZero();
        assertThat(drawing.getDocumentElement().getTextContent()).contains(MARKUP);
        assertThat(part.at("/variables/TEXT").asText()).isEqualTo(MARKUP);
        Answer export =
                operator.get("/journal/export?value=" + Client.escape(MARKUP)).is(200);
        assertThat(export.header("Content-Disposition")).startsWith("attachment");
        assertThat(export.text()).hasLineCount(2).contains(",\"\t=1+1,\"\"<b>\",");

        operator.post("/jobs", "{'recipe': 'x\\nforged (http 127.0.0.1): POST'}")
                .is(404);
        until(() -> server.audit().contains("forged"));
        assertThat(server.audit().lines()).noneMatch(line -> line.startsWith("forged"));
    }

    @Test
    void theJournalComesInPagesThatNewPartsDoNotShift() {
        String order = "{'recipe': 'plate', 'count': 5, 'variables': {'NOTE': 'a&b=c +>'}}";
        List<String> made = server.make(order).findValuesAsText("SERIAL");
        List<String> read = new ArrayList<>();

        Answer page = operator.get("/journal?limit=2&outcome=marked&variable=" + Client.escape("note=a&b=c +>"));
        server.make(order.replace("5", "1"));
        read.addAll(page.json().findValuesAsText("SERIAL"));
        while (!page.header("Link").isEmpty()) {
            assertThat(page.json()).hasSize(2);
            page = operator.send("GET", page.header("Link").replaceFirst("<(.*)>; rel=\"next\"", "$1"), "");
            read.addAll(page.json().findValuesAsText("SERIAL"));
        }

        assertThat(read).hasSize(5).isEqualTo(made);
        assertThat(operator.get("/journal?value=" + made.get(2)).json().findValuesAsText("SERIAL"))
                .containsExactly(made.get(2));
    }

    @Test
    void aDryRunCanBeFollowedToItsEndAndRecordsNothing() {
        String journal = operator.get("/journal").text();

        Answer end = server.awaitEnd(operator.post("/jobs", "{'recipe': 'plate', 'dryRun': true}"))
                .isDone();

        assertThat(end.text()).contains("\"marked\":0", "\"dryRun\":true");
        assertThat(operator.get("/journal").text()).isEqualTo(journal);
    }

    @Test
    void eventsAndMetricsFollowAJobThroughAnUnknownPartAndItsDecision() throws IOException {
        Map<String, JsonNode> latest = new ConcurrentHashMap<>();
        List<JsonNode> records = new CopyOnWriteArrayList<>();
        try (Stream<String> lines = server.viewer.events()) {
            AtomicReference<String> name = new AtomicReference<>();
            var unused = CompletableFuture.runAsync(() -> lines.forEach(line -> {
                if (line.startsWith("event: ")) {
                    name.set(line.substring(7));
                } else if (line.startsWith("data: ")) {
                    JsonNode data = Answer.parse(line.substring(6));
                    latest.put(name.get(), data);
                    if (name.get().equals("record")) {
                        records.add(data);
                    }
                }
            }));
            until(() -> latest.keySet()
                    .containsAll(
                            List.of("devices", "axes", "io", "heads", "cells", "jobs", "unresolved", "heartbeat")));
            // Once this part's record is out, so are those of earlier tests.
            JsonNode first = server.make(Server.PLATE).get(0);
            until(() -> records.stream().anyMatch(record -> record.get("part").equals(first)));
            records.clear();
            Map<String, Double> before = metrics();

            server.station.run("sim:fault marker error at=mid-mark");
            Answer job = server.awaitEnd(operator.post("/jobs", "{'recipe': 'plate', 'count': 3}"));
            assertThat(job.text()).contains("\"state\":\"stopped\"", "\"marked\":0");
            until(() -> latest.get("unresolved").size() == 1);
            operator.post("/heads/marker/reset?wait=60").isDone();
            operator.post("/reset").is(204);
            String resume = "/jobs/" + job.field("id") + "/resume";
            assertThat(operator.post(resume).field("detail")).contains("unknown");
            operator.post("/journal/" + latest.get("unresolved").at("/0/id") + "/resolve", "{'outcome': 'scrapped'}")
                    .is(200);
            JsonNode done = server.awaitEnd(operator.post(resume)).isDone().json();
            operator.post("/axes/y/move?wait=60", "{'position': 33}").isDone();

            until(() -> records.size() == 7
                    && latest.get("unresolved").isEmpty()
                    && latest.get("jobs").valueStream().anyMatch(done::equals)
                    && latest.get("axes").equals(operator.get("/axes").json()));
            assertThat(records)
                    .map(record -> record.at("/part/outcome").asText())
                    .containsExactly("marking", "unknown", "scrapped", "marking", "marked", "marking", "marked");
            records.forEach(record -> server.contract.checkAs("Record", record));
            Map.of("devices", "Device", "io", "Line", "heads", "Head", "cells", "Cell", "jobs", "Job")
                    .forEach((list, schema) -> latest.get(list).forEach(item -> server.contract.checkAs(schema, item)));
            Map<String, Double> growth = metrics();
            growth.replaceAll((key, value) -> value - before.getOrDefault(key, 0.0));
            assertThat(growth)
                    .containsEntry("cellwright_parts_total{outcome=\"marked\"}", 2.0)
                    .containsEntry("cellwright_parts_total{outcome=\"unknown\"}", 1.0)
                    .containsEntry("cellwright_parts_total{outcome=\"failed\"}", 0.0)
                    .containsEntry("cellwright_part_errors_total{reason=\"EMERGENCY_STOP\"}", 1.0)
                    .containsEntry("cellwright_cycle_seconds_count", 2.0);
            assertThat(growth.get("cellwright_cycle_seconds_sum"))
                    .isCloseTo(
                            (records.get(4).at("/part/durationMs").asDouble()
                                            + records.get(6)
                                                    .at("/part/durationMs")
                                                    .asDouble())
                                    / 1000,
                            within(1e-6));
            assertThat(growth.get("cellwright_line_round_trips_total{device=\"table\"}"))
                    .isPositive();
        }
    }

    @Test
    void metricsCountAReconnectionAndHealthDoesNotMindALostDevice() throws IOException {
        String online = "cellwright_device_online{device=\"table\"}";
        String reconnects = "cellwright_reconnects_total{device=\"table\"}";
        double before = metrics().get(reconnects);

        server.station.run("sim:fault table unplug");
        until(() -> metrics().get(online) == 0);
        assertThat(server.nobody.send("GET", "/health", "").is(200).text()).isEqualTo("{\"status\":\"up\"}");
        operator.post("/axes/x/move?wait=60", "{'position': 1}").isRefused(503, "LINK_LOST");
        assertThat(operator.post("/axes/x/stop?wait=60").field("reason")).isEqualTo("LINK_LOST");
        server.station.run("sim:fault table plug-in");
        until(() -> metrics().get(online) == 1);

        assertThat(metrics()).containsEntry(reconnects, before + 1);
    }

    @Test
    void aDevicesNameForgesNoMetric() throws IOException {
        String file = "etc/cellwright.sms60-a\"} 7,b=\"<i>.cfg";
        server.station.write(file, "port = sim:\n");
        until(() -> operator.get("/devices").json().size() == 3);

        assertThat(metrics()).containsEntry("cellwright_device_online{device=\"a\\\"} 7,b=\\\"<i>\"}", 0.0);

        Files.delete(server.station.file(file));
        until(() -> operator.get("/devices").json().size() == 2);
    }

    private Map<String, Double> metrics() {
        Map<String, Double> values = new HashMap<>();
        server.viewer
                .send("GET", "/metrics", "")
                .is(200)
                .text()
                .lines()
                .filter(line -> !line.startsWith("#"))
                .forEach(line -> values.put(
                        line.substring(0, line.lastIndexOf(' ')),
                        Double.valueOf(line.substring(line.lastIndexOf(' ') + 1))));
        return values;
    }

    private String upload(String name, byte[] content) {
        return operator.begin(
                        "POST", "/api/v1/uploads?name=" + Client.escape(name), "", BodyPublishers.ofByteArray(content))
                .join()
                .is(201)
                .field("id");
    }
}
