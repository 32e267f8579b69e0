package org.cellwright.itests.opcua;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cellwright.itests.harness.Station.until;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cellwright.itests.harness.Ports;
import org.cellwright.itests.harness.Station;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One station's life with a PLC, a SCADA screen and a driver's update. */
class OpcUaIT {
    private static final String FILE = "etc/cellwright.opcua.cfg";
    private static final String PASSWORD = "a-long-secret";
    private static final String HANDSHAKE = "Cells/line/Handshake/";
    private static final String START = HANDSHAKE + "Start";
    private static final String DONE = HANDSHAKE + "Done";
    private static final String ERROR = HANDSHAKE + "Error";
    private static final String POSITION = "Axes/x/Position";
    private static final String RECIPE = """
            format: 1
            variables:
              LOT: {pattern: "[A-Z]+"}
              N: {counter: plates, digits: 3}
            steps:
              - mark:
                  head: marker
                  layout:
                    - {text: "${LOT}-${N}", at: [10, 10], height: 3}
            """;

    private final int port = Ports.free();
    private Station station;
    private NodeClient client;
    private NodeClient.Session plc;

    @Test
    void aPlcMarksPartsByMethodAndByHandshake(@TempDir Path folder) throws Exception {
        try (NodeClient node = new NodeClient(Files.createDirectory(folder.resolve("plc")), port);
                Station server = new Station(folder)) {
            client = node;
            station = server;
            station.addDemoCell(50);
            station.write("etc/cellwright.cell-line.cfg", "devices = marker\n");
            station.write("recipes/tag.yaml", RECIPE);
            station.write("recipes/table.yaml", "format: 1\nsteps:\n  - home: [y]\n");
            station.write("recipes/slow.yaml", "format: 1\nsteps:\n  - move: {x: 12.5}\n  - dwell: 100ms\n");
            station.addAccount("plc", PASSWORD, "operator");
            station.addAccount("scada", PASSWORD, "viewer");
            station.start();
            station.awaitOnline(2);

            stayOffUntilConfigured();
            admitOnlyATrustedCertificateWithAnAccount();
            browseAndFollowAMove();
            markByMethod();
            markByHandshake();
            tellAPartialMarkFromAnUntouchedPart();
            recoverStopAndSwitch();
            steerAJob();
            refuseAViewer();
            followADriverThatLeavesAndReturns();
            shutOutAndSwitchOff();
        }
    }

    private void stayOffUntilConfigured() throws Exception {
        assertThat(station.onceUp("opcua:status").output()).startsWith("off");
        assertThat(station.file("store/opcua")).doesNotExist();
        station.write(FILE, "prot = 1\n");
        until(() -> station.client("device:doctor").output().contains("did you mean port?"));
        station.write(FILE, "port = " + port + "\n");
        until(() -> station.run("opcua:status").startsWith("listening"));
        assertThat(Files.getPosixFilePermissions(station.file("store/opcua/server.key")))
                .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }

    private void admitOnlyATrustedCertificateWithAnAccount() throws Exception {
        client.trustServer(station.file("store/opcua/server.der"));
        assertThatThrownBy(() -> client.connect("plc", PASSWORD)).isInstanceOf(NodeClient.Refused.class);
        JsonNode rejected = station.listing("opcua:certificates").get(0);
        assertThat(rejected.path("state").asText()).isEqualTo("rejected");
        assertThat(rejected.path("subject").asText()).contains("TestPlc");
        assertThat(station.clientAs("plc", PASSWORD, "opcua:trust " + thumbprint())
                        .status())
                .isNotZero();
        // The shell must not take these for numbers.
        for (String unknown : List.of("00000012", "000012e4")) {
            assertThat(station.client("opcua:trust " + unknown).output())
                    .contains("NOT_FOUND: No certificate has the thumbprint " + unknown);
        }

        station.run("opcua:trust " + thumbprint().substring(0, 8));
        assertThatThrownBy(() -> client.connect("plc", "a guess")).hasMessageContaining("BadUserAccessDenied");
        assertThatThrownBy(() -> client.connect("", "")).hasMessageContaining("ANONYMOUS");
        plc = client.connect("plc", PASSWORD);
        assertThat(station.listing("opcua:status").at("/0/sessions").findValuesAsText("user"))
                .containsExactly("plc");
        assertThat(station.run("opcua:status", "opcua:certificates", "opcua:untrust --help"))
                .contains("urn:test:plc", "trusted", "Example: opcua:untrust");
    }

    private void browseAndFollowAMove() throws Exception {
        assertThat(plc.browse("i=85")).contains("Cellwright");
        assertThat(plc.browse("Cellwright")).contains("Devices", "Axes", "Lines", "Heads", "Cells", "Jobs");
        assertThat(plc.browse("Axes")).contains("x", "y");
        assertThat(plc.read(POSITION + ".EngineeringUnits")
                        .at("/value/displayName/text")
                        .asText())
                .isEqualTo("mm");
        assertThat(plc.read(POSITION + ".EURange").at("/value/high").asDouble()).isEqualTo(150);
        plc.subscribe(POSITION, DONE, ERROR, "Lines/clamp/Value", "Lines/marker.in2/Value");

        JsonNode early = plc.call("Axes/x", "MoveTo", 12.5, 0, 30);
        assertThat(Stream.of("status", "reason", "mayHaveActed")
                        .map(key -> early.path(key).asText()))
                .containsExactly("Uncertain", "NOT_HOMED", "false");
        done("Axes/x", "Home", 30);
        done("Axes/x", "MoveTo", 12.5, 0, 30);
        plc.awaitHeard(POSITION, "12.5");
        done("Lines/clamp", "Set", true, 30);
        plc.awaitHeard("Lines/clamp/Value", "true");
        station.run("sim:input marker 2=on");
        plc.awaitHeard("Lines/marker.in2/Value", "true");
    }

    private void markByMethod() throws Exception {
        String job = done("Jobs", "Start", "tag", List.of("LOT=A"), 1, "order-1", 30);
        assertThat(plc.text("Jobs/" + job + "/State")).isEqualTo("done");
        assertThat(done("Jobs", "Start", "tag", List.of("LOT=A"), 1, "order-1", 30))
                .isEqualTo(job);
        assertThat(plc.call("Jobs", "Start", "../recipes/tag.yaml", "LOT=A", 1, "", 30)
                        .path("state")
                        .asText())
                .isEqualTo("failed");
        assertThat(lots()).containsExactly("A marked");
        assertMarks(1, "A-001");

        done("Heads/marker", "MarkText", "HELLO", 10, 10, 3, "text-1", 30);
        done("Heads/marker", "MarkText", "HELLO", 10, 10, 3, "text-1", 30);
        assertMarks(2, "HELLO");
    }

    private void markByHandshake() throws Exception {
        plc.write(HANDSHAKE + "Recipe", "tag", HANDSHAKE + "Value1", "LOT=EARLY", START, true);
        plc.awaitHeard(ERROR, "true");
        lower();

        station.run("sim:fault marker hold");
        assertThat(plc.write(START, true, HANDSHAKE + "Value1", "LOT=B")).containsOnly("Good");
        plc.write(START, true, HANDSHAKE + "Value1", "LOT=LATE");
        assertThat(List.of(plc.text(HANDSHAKE + "Busy"), plc.text(DONE))).containsExactly("true", "false");
        until(() -> marker().path("held").asText().equals("on"));
        station.run("sim:fault marker release");
        plc.awaitHeard(DONE, "true");
        plc.write(START, true);
        assertThat(plc.text(HANDSHAKE + "PartId"))
                .isEqualTo(station.listing("journal:find LOT=B").at("/0/id").asText());
        assertThat(plc.heard(DONE)).containsExactly("false", "true");

        // The file changes while the PLC still holds Start.
        station.write(FILE, "port = " + port + "\nnames = cell1\nsecurity = sign\n");
        until(() -> station.run("opcua:status").contains("cell1"));
        assertThat(station.client("device:doctor").output()).contains("does not name cell1");
        plc = client.connect("plc", PASSWORD, "Sign");
        plc.subscribe(POSITION, DONE, ERROR);
        plc.write(START, true);
        plc.awaitHeard(DONE, "true");
        lower();
        plc.awaitHeard(DONE, "false");
        assertThat(lots()).containsExactly("A marked", "B marked");
        assertMarks(3, "B-002");
    }

    private void tellAPartialMarkFromAnUntouchedPart() throws Exception {
        plc.write(HANDSHAKE + "Recipe", "table", HANDSHAKE + "Value1", "", START, true);
        plc.awaitHeard(ERROR, "true");
        assertThat(plc.text(HANDSHAKE + "Message")).contains("uses table, outside the cell line");
        assertThat(plc.text(HANDSHAKE + "Outcome")).isEqualTo("failed");
        assertThat(plc.text("Axes/y/Homed")).isEqualTo("false");
        lower();

        station.run("sim:fault marker error bits=0x000100 at=mid-mark");
        plc.write(HANDSHAKE + "Recipe", "tag", HANDSHAKE + "Values", List.of("LOT=C", ""), START, true);
        plc.awaitHeard(ERROR, "true");
        assertThat(List.of(plc.text(DONE), plc.text(HANDSHAKE + "Outcome"))).containsExactly("false", "unknown");
        assertThat(lots()).containsExactly("A marked", "B marked", "C unknown");
        assertThat(station.listing("job:list").findValuesAsText("state"))
                .containsExactlyInAnyOrder("done", "done", "aborted");
        lower();
    }

    private void recoverStopAndSwitch() throws Exception {
        done("Heads/marker", "Reset", 30);
        done("Cells/line", "Reset", 30);
        done("Station", "SetOutputs", List.of("clamp=off", "marker.out2=on"), 30);
        assertThat(plc.text("Lines/marker.out2/Value")).isEqualTo("true");
        done("Lines/marker.out2", "Pulse", 0.01, "", 30);
        assertThat(plc.text("Lines/marker.out2/Value")).isEqualTo("false");
        done("Heads/marker", "Mark", "PLATE", List.of("SN=000123"), "", 30);
        assertThat(marker().toString()).contains("000123");

        for (String object : List.of("Cells/line", "Station")) {
            done(object, "Stop");
            assertThat(plc.call("Lines/clamp", "Set", true, 30).path("state").asText())
                    .isEqualTo("failed");
            done(object, "Reset", 30);
            assertThat(plc.text("Cells/line/State")).isEqualTo("READY");
        }
    }

    private void steerAJob() throws Exception {
        String job = plc.call("Jobs", "Start", "slow", "", 9000, "", 0)
                .path("result")
                .asText();
        String state = "Jobs/" + job + "/State";
        done("Jobs", "Pause", job, 30);
        until(() -> plc.text(state).equals("paused"));
        plc.call("Jobs", "Resume", job, 0);
        until(() -> plc.text(state).equals("running"));
        done("Jobs", "Stop", job);
        until(() -> plc.text(state).equals("stopped"));
        done("Jobs", "Abort", job, 30);
        until(() -> plc.text(state).equals("aborted"));
    }

    private void refuseAViewer() throws Exception {
        NodeClient.Session scada = client.connect("scada", PASSWORD, "Sign");
        assertThat(scada.text(POSITION)).isEqualTo("12.5");
        assertThat(scada.write(START, true)).containsExactly("BadUserAccessDenied");
        assertThat(scada.call("Axes/x", "MoveTo", 50, 0, 30).path("status").asText())
                .isEqualTo("BadUserAccessDenied");
        assertThat(scada.call("Axes/x", "Stop").path("state").asText()).isEqualTo("done");
        assertThat(station.file("store/audit/audit.log"))
                .content()
                .contains(
                        "tester (ssh 127.0.0.1): opcua:trust " + thumbprint(),
                        "plc (opcua 127.0.0.1): Axes/x/MoveTo Position=12.5",
                        "plc (opcua 127.0.0.1): Cells/line/Handshake/Start Recipe=\"tag\" Values=[\"LOT=B\"]",
                        "scada (opcua 127.0.0.1): refused: Axes/x/MoveTo");

        station.run("account:remove scada");
        until(() -> station.listing("opcua:status").at("/0/sessions").size() == 1);
    }

    private void followADriverThatLeavesAndReturns() throws Exception {
        station.run("sim:fault table unplug");
        plc.awaitHeard(POSITION, "BadNoCommunication");
        assertThat(plc.text("Devices/table/State")).isEqualTo("OFFLINE");
        station.run("sim:fault table plug-in");
        plc.awaitHeard(POSITION, "12.5");

        station.run("bundle:stop org.cellwright.driver.sms60");
        plc.awaitHeard(POSITION, "BadNodeIdUnknown");
        assertThat(plc.browse("Axes")).doesNotContain("x");
        station.run("bundle:start org.cellwright.driver.sms60");
        plc.awaitHeard(POSITION, "12.5");
        assertThat(plc.browse("Axes")).containsOnlyOnce("x", "y");
    }

    private void shutOutAndSwitchOff() throws Exception {
        station.run("opcua:untrust " + thumbprint());
        until(() -> station.listing("opcua:status").at("/0/sessions").isEmpty());

        Files.delete(station.file(FILE));
        until(() -> !station.run("shell:threads --list").matches("(?is).*(opcua|milo|globalEventExecutor).*"));
        assertThat(Ports.isOpen(port)).isFalse();
        assertThat(station.log())
                .doesNotContain("at org.eclipse.milo", "at org.cellwright.opcua")
                .containsOnlyOnce("is not trusted");
    }

    private void lower() throws IOException {
        plc.write(START, false);
        plc.awaitHeard(ERROR, "false");
    }

    /** Calls a method that must succeed, and gives its result. */
    private String done(Object... objectMethodAndInputs) throws IOException {
        JsonNode answer = plc.call(objectMethodAndInputs);
        assertThat(List.of(answer.path("status").asText(), answer.path("state").asText()))
                .as(answer.toString())
                .containsExactly("Good", "done");
        return answer.path("result").asText();
    }

    private String thumbprint() throws IOException {
        return station.listing("opcua:certificates").at("/0/thumbprint").asText();
    }

    private List<String> lots() throws IOException {
        List<String> parts = new ArrayList<>();
        station.listing("journal:find")
                .forEach(part -> parts.add(part.at("/variables/LOT").asText() + " "
                        + part.path("outcome").asText()));
        return parts;
    }

    private JsonNode marker() throws IOException {
        return station.listing("sim:list marker").at("/0/state");
    }

    private void assertMarks(int count, String last) throws IOException {
        JsonNode state = marker();
        assertThat(state.path("starts").asInt()).isEqualTo(count);
        assertThat(state.path("mark." + count + ".text").asText())
                .as(state.toString())
                .isEqualTo(last);
    }
}
