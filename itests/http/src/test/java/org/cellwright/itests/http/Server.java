package org.cellwright.itests.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.itests.harness.Station.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Build;
import org.cellwright.itests.harness.Ports;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The one station that all tests share: the demo's cell, and an account that is named after each role. */
final class Server implements AutoCloseable {
    /** Boots it for the first test that asks, and closes it after the last. */
    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Server.class;
        }

        @Override
        public Server resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(
                            Server.class,
                            key -> {
                                try {
                                    return new Server();
                                } catch (IOException | InterruptedException e) {
                                    throw new IllegalStateException(e);
                                }
                            },
                            Server.class);
        }
    }

    static final String PLATE = "{'recipe': 'plate'}";

    private static final String RECIPE = """
            format: 1
            variables:
              TEXT: {default: A}
              NOTE: {default: none}
              SERIAL: {counter: plates, digits: 6}
            steps:
            %s
              - mark: {head: marker, layout: [{text: "${TEXT}", at: [10, 30], height: 2}]}
            """;

    final Station station;
    final Contract contract;
    final Client nobody;
    final Client viewer;
    final Client operator;
    final Client admin;

    private Server() throws IOException, InterruptedException {
        station = new Station(Files.createTempDirectory(Build.root().resolve("itests/http/target"), "station"));
        station.addDemoCell(200);
        station.write("etc/cellwright.cell-one.cfg", "devices = table, marker\n");
        station.write("recipes/plate.yaml", RECIPE.formatted(""));
        station.write("recipes/waiting.yaml", RECIPE.formatted("  - wait: {input: marker.in4, is: on, timeout: 5min}"));
        for (String role : List.of("viewer", "operator")) {
            station.addAccount(role, Station.PASSWORD, role);
        }
        station.launch();
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        Client unchecked = new Client(http, "http://127.0.0.1:" + station.webPort(), Optional.empty(), Map.of());
        awaitUp(unchecked);
        contract = new Contract(
                unchecked.as("operator").get("/openapi.json").is(200).text());
        nobody = new Client(http, unchecked.address(), Optional.of(contract), Map.of());
        viewer = nobody.as("viewer");
        operator = nobody.as("operator");
        admin = nobody.as(Station.USER);
        station.start();
    }

    void awaitUp(Client anybody) {
        until(() -> Ports.isOpen(station.webPort())
                && anybody.send("GET", "/health", "").status() == 200);
        Client known = anybody.as("operator");
        until(() -> known.get("/cells/one").field("state").equals("READY")
                && Stream.of("table", "marker")
                        .allMatch(name ->
                                known.get("/devices/" + name).field("state").equals("ONLINE")));
    }

    /** Leaves no job running, no cell stopped, and both axes homed and at rest. */
    void settle() {
        for (JsonNode job : operator.get("/jobs").json()) {
            if (job.get("state").asText().equals("running")) {
                awaitEnd(operator.post("/jobs/" + job.get("id").asText() + "/stop"));
            }
        }
        operator.post("/devices/table/stop?wait=60").isDone();
        operator.post("/reset").is(204);
        for (String axis : List.of("x", "y")) {
            if (operator.get("/axes/" + axis).field("homed").equals("false")) {
                operator.post("/axes/" + axis + "/home?wait=60").isDone();
            }
        }
    }

    /** Follows a job that has been accepted. */
    Answer awaitEnd(Answer accepted) {
        String location = accepted.is(202).header("Location");
        until(() -> !operator.send("GET", location, "").is(200).field("state").equals("running"));
        return operator.send("GET", location, "");
    }

    /** Runs a job to its end, and gives its parts, newest first. */
    JsonNode make(String request) {
        return operator.get("/journal?job="
                        + awaitEnd(operator.post("/jobs", request)).isDone().field("id"))
                .json();
    }

    /** How many marks the simulated head itself has counted. */
    int marks() throws IOException {
        return Integer.parseInt(
                station.listing("sim:list marker").at("/0/state/marks").asText());
    }

    /** All that a refused call must leave as it is: in the simulators, and in the server's own view. */
    Map<String, String> snapshot() throws IOException {
        Map<String, String> all = new TreeMap<>();
        for (JsonNode simulator : station.listing("sim:list")) {
            simulator.get("state").properties().stream()
                    .filter(entry -> entry.getKey().matches("axis.*|output.*|marks|starts|position|keyboardLocked"))
                    .forEach(entry -> all.put(
                            simulator.get("name") + entry.getKey(),
                            entry.getValue().asText()));
        }
        assertThat(all.keySet())
                .anyMatch(key -> key.endsWith("marks"))
                .anyMatch(key -> key.endsWith("axis.1.position"));
        Stream.of(
                        "/axes",
                        "/cells",
                        "/jobs",
                        "/journal",
                        "/counters",
                        "/devices/table/parameters/axis.1.holdingCurrent")
                .forEach(path -> all.put(path, operator.get(path).is(200).text()));
        return all;
    }

    String audit() throws IOException {
        return Files.readString(station.file("store/audit/audit.log"));
    }

    @Override
    public void close() {
        station.close();
    }
}
