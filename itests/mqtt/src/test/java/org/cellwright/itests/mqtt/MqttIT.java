package org.cellwright.itests.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.itests.harness.Station.until;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cellwright.itests.harness.Program;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One station's life with a real broker, over TLS. */
class MqttIT {
    private static final int PARTS = 30;

    /** Each part waits for input 3, so the test decides when the job goes on. */
    private static final String RECIPE = """
            format: 1
            variables:
              N: {counter: plates, digits: 3}
            steps:
              - wait: {input: marker.in3, timeout: 10min}
              - mark:
                  head: marker
                  layout:
                    - {text: "${N}", at: [10, 10], height: 3}
              - dwell: 100ms
            """;

    private final ObjectMapper json = new ObjectMapper();
    private Mosquitto broker;
    private Station station;

    @Test
    void everyRecordArrivesThoughTheBrokerIsStoppedInMidJob(@TempDir Path folder) throws Exception {
        try (Mosquitto mosquitto = new Mosquitto(folder);
                Station server = new Station(folder)) {
            broker = mosquitto;
            station = server;
            station.write("etc/cellwright.e10-marker.cfg", "port = sim:?speedup=50\n");
            station.write("etc/cellwright.sms60-table.cfg", "port = sim:\n");
            station.write("etc/cellwright.cell-line.cfg", "devices = marker\n");
            station.write("etc/cellwright.journal.cfg", "station = line1\n");
            station.write("recipes/tag.yaml", RECIPE);
            station.launch();
            broker.start();
            station.start();
            station.awaitOnline(2);

            refuseAWrongPasswordAndAWrongHost();
            try (Program scada = broker.subscribe("cellwright/line1/journal")) {
                markThroughAnOutage(scada);
            }
            followStatesToTheLastWill();
        }
    }

    private void refuseAWrongPasswordAndAWrongHost() throws Exception {
        configure("127.0.0.1", "guess");
        until(() -> doctor().contains("Not authorized"));
        configure("localhost", Mosquitto.PASSWORD);
        until(() -> doctor().contains("localhost found"));
        configure("127.0.0.1", Mosquitto.PASSWORD);
        awaitState("status", "online");
    }

    private void markThroughAnOutage(Program scada) throws Exception {
        station.run("sim:input marker 3=on", "job:run tag --count " + PARTS + " --no-wait");
        until(() -> records(scada).size() >= 2);
        broker.stop();
        int before = marked();
        until(() -> marked() >= before + 3);
        station.run("sim:input marker 3=off");
        assertThat(marked()).isLessThan(PARTS);
        assertThat(doctor()).containsPattern("records waiting in the journal: [1-9]");
        broker.start();
        station.run("sim:input marker 3=on");

        until(() -> records(scada).size() == 2 * PARTS);
        List<JsonNode> records = List.copyOf(records(scada).values());
        JsonNode parts = station.listing("journal:find");
        assertThat(parts).hasSize(PARTS);
        for (int i = 0; i < PARTS; i++) {
            JsonNode opened = records.get(2 * i);
            JsonNode closed = records.get(2 * i + 1);
            assertThat(List.of(opened.path("kind").asText(), closed.path("kind").asText()))
                    .containsExactly("opened", "closed");
            assertThat(closed.get("partKey")).isEqualTo(opened.get("partKey"));
            assertThat(closed.get("part")).isEqualTo(parts.get(i));
        }
        assertThat(station.log()).doesNotContain(Mosquitto.PASSWORD);
    }

    private void followStatesToTheLastWill() throws Exception {
        station.run("device:remove table");
        assertThat(json.readTree(broker.retained("cellwright/line1/devices/marker")))
                .isEqualTo(station.listing("device:list").get(0));
        station.run("cell:stop line");
        awaitState("cells/line", "STOPPED");
        until(() -> broker.retained("cellwright/line1/devices/table").isEmpty());

        awaitState("status", "online");
        station.kill();
        awaitState("status", "offline");
    }

    private void configure(String host, String password) throws IOException {
        station.write(
                "etc/cellwright.mqtt.cfg",
                "url = ssl://%s:%d\nuser = %s\npassword = \"%s\"\nca = %s\n"
                        .formatted(host, broker.securePort(), Mosquitto.USER, password, broker.certificate()));
    }

    private String doctor() throws IOException {
        return station.client("device:doctor --json").output();
    }

    private int marked() throws IOException {
        return station.listing("journal:find --outcome marked").size();
    }

    private void awaitState(String topic, String state) {
        until(() -> json.readTree(broker.retained("cellwright/line1/" + topic))
                .path("state")
                .asText()
                .equals(state));
    }

    /** By id, in the order of arrival. One that comes twice must be the same. */
    private Map<String, JsonNode> records(Program scada) throws IOException {
        Map<String, JsonNode> records = new LinkedHashMap<>();
        for (String line : scada.output().replaceFirst("[^\n]*\\z", "").lines().toList()) {
            JsonNode record = json.readTree(line);
            assertThat(records.computeIfAbsent(record.path("id").asText(), id -> record))
                    .isEqualTo(record);
        }
        return records;
    }
}
