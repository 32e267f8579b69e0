package org.cellwright.opcua.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.cellwright.kit.Rig.until;
import static org.cellwright.opcua.internal.TestClient.request;
import static org.cellwright.opcua.internal.TestClient.value;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.cellwright.api.health.Finding;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.journal.PartQuery;
import org.cellwright.kit.Rig;
import org.cellwright.opcua.internal.model.Answer;
import org.cellwright.opcua.internal.model.Call;
import org.cellwright.opcua.internal.model.Client;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.nodes.Tree;
import org.eclipse.milo.opcua.sdk.client.identity.AnonymousProvider;
import org.eclipse.milo.opcua.sdk.client.identity.UsernameProvider;
import org.eclipse.milo.opcua.stack.core.AttributeId;
import org.eclipse.milo.opcua.stack.core.NodeIds;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.eclipse.milo.opcua.stack.core.types.builtin.StatusCode;
import org.eclipse.milo.opcua.stack.core.types.builtin.Variant;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteResponse;
import org.eclipse.milo.opcua.stack.core.types.structured.WriteValue;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** One server for all tests, since it takes seconds to start. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ServerTest {
    private static final String HANDSHAKE = "Cells/line/Handshake/";
    private static final String START = HANDSHAKE + "Start";
    private static final double CRAWL = 0.05;

    private TestStation station;
    private Keeper keeper;
    private int port;
    private TestClient plc;
    private MotionAxis x;

    @BeforeAll
    void listenOnceThePortIsFree(@TempDir Path base) throws Exception {
        station = new TestStation(base);
        x = station.equipment().axis("x");
        Rig.done(x.home());
        keeper = new Keeper(base, station);
        Map<String, String> file;
        try (ServerSocket squatter = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = squatter.getLocalPort();
            file = Map.of("port", String.valueOf(port), "security", "none", "anonymous", "on");
            keeper.start(file);
            until(() -> keeper.status().state().equals("failed"));
            assertThat(keeper.findings()).extracting(Finding::cure).containsExactly("Free the port, or name another");
        }
        keeper.reconfigure(file);
        await().atMost(50, TimeUnit.SECONDS).until(() -> keeper.status().state().equals("listening"));
        plc = connect("operator");
    }

    @AfterAll
    void leaveNoThread() throws Exception {
        plc.close();
        keeper.close();
        station.close();
        until(() -> Thread.getAllStackTraces().keySet().stream()
                .noneMatch(thread -> thread.getName().matches(".*(opcua|milo).*")));
    }

    private TestClient connect(String user) throws UaException {
        return new TestClient(port, new UsernameProvider(user, "password"));
    }

    private double position() {
        return x.status().position().orElseThrow();
    }

    @Test
    void aServerWithoutSecurityIsAWarning() {
        assertThat(keeper.findings())
                .extracting(Finding::problem)
                .singleElement()
                .asString()
                .contains("security = none");
    }

    @Test
    void wrongArgumentsMoveNothing() throws Exception {
        int before = station.audited.size();
        for (Object position : Arrays.asList(Double.NaN, Float.POSITIVE_INFINITY, null, "5", new Double[] {5.0})) {
            assertThat(plc.call("Axes/x/MoveTo", position, 0, 30)).isEqualTo("Bad_InvalidArgument");
        }
        assertThat(plc.call("Axes/x/MoveTo", 5.0, 0, -1)).isEqualTo("Bad_InvalidArgument");
        assertThat(plc.call("Axes/x/MoveTo", 5.0)).isEqualTo("Bad_ArgumentsMissing");
        assertThat(plc.call("Station/Move", "x", new Double[] {Double.NaN}, 30)).isEqualTo("Bad_InvalidArgument");
        assertThat(station.audited).hasSize(before);
        assertThat(plc.call("Axes/x/MoveTo", 151, 0, 30))
                .matches("Uncertain\\|failed\\|OUT_OF_RANGE\\|.*150.*\\|false\\|");
        assertThat(plc.call("Station/Move", new String[] {"x", "X"}, new Double[] {1.0, 2.0}, 30))
                .contains("given twice");
        assertThat(plc.call("Jobs/Start", "place", "X=1", 0, "", 0)).startsWith("Uncertain|failed|OUT_OF_RANGE");
    }

    @Test
    void aStopFollowsItsMovesHoweverManyWait() throws Exception {
        List<CompletableFuture<String>> moves = new ArrayList<>();
        // More than the 64 calls that Milo would let one session have.
        for (int i = 0; i < 70; i++) {
            moves.add(plc.send(120_000, request("Axes/x/MoveBy", 100.0, CRAWL, "long move", 60)));
        }
        assertThat(plc.call("Axes/x/Stop")).startsWith("Good|done");
        assertThat(moves).allSatisfy(move -> assertThat(move.join()).startsWith("Uncertain|failed|STOPPED"));
        assertThat(plc.read("Axes/x/Moving")).isEqualTo(false);
    }

    @Test
    void workThatGoesOnIsGoodOnlyForOneWhoDidNotWantToWait() throws Exception {
        assertThat(plc.call("Axes/x/MoveTo", 140f, CRAWL, 0)).startsWith("Good_CompletesAsynchronously|running");
        assertThat(plc.read("Axes/x/LastCall/State")).isEqualTo("running");
        plc.call("Axes/x/Stop");
        until(() -> plc.read("Axes/x/LastCall/Reason").equals("STOPPED"));
        assertThat(plc.call("Axes/x/MoveTo", 140, CRAWL, 0.01)).startsWith("Uncertain|running");
        plc.call("Axes/x/Stop");
    }

    @Test
    void aJobsKeyOutlivesTheServersMemory() throws Exception {
        Map<Method.Input, Object> arguments = new LinkedHashMap<>();
        String answer = plc.call("Jobs/Start", "place", "X=3", 1, "order", 30);
        assertThat(answer).startsWith("Good|done");
        String job = answer.substring(answer.lastIndexOf('|') + 1);
        assertThat(plc.read("Jobs/Latest/Id")).isEqualTo(job);

        Tree restarted = new Tree(station, Runnable::run, () -> {});
        Method start = restarted.roots().stream()
                .flatMap(root -> root.members().stream())
                .filter(member -> member.name().equals("Start"))
                .map(Method.class::cast)
                .findFirst()
                .orElseThrow();
        Iterator<Object> given =
                List.<Object>of("place", List.of("X=3"), 1, "order", 0.0).iterator();
        start.inputs().forEach(input -> arguments.put(input, given.next()));
        Call again = new Call(new Client("1", "operator", "opcua"), "Jobs", "Start", arguments);
        assertThat(restarted.calls().start(start, again).ended().join()).isEqualTo(Answer.of(job, null));
        assertThat(station.journal.find(PartQuery.all().withVariables(Map.of("X", "3"))))
                .hasSize(1);
    }

    @Test
    void writesThatDoNotWaitForEachOtherKeepTheirOrder() throws Exception {
        plc.write(value(HANDSHAKE + "Recipe", "place"), value(START, false));
        List<CompletableFuture<WriteResponse>> writes = new ArrayList<>();
        for (int i = 1; i <= 50; i++) {
            writes.add(plc.milo.writeAsync(List.of(value(HANDSHAKE + "Value1", "X=" + i))));
        }
        for (int i = 0; i < 50; i++) {
            writes.add(plc.milo.writeAsync(List.of(value(START, true))));
        }
        writes.forEach(CompletableFuture::join);
        until(() -> plc.read(HANDSHAKE + "Busy").equals(false));
        assertThat(plc.read(HANDSHAKE + "Done")).isEqualTo(true);
        assertThat(position()).isEqualTo(50);
        assertThat(station.journal.find(PartQuery.all().withVariables(Map.of("X", "50"))))
                .hasSize(1);
    }

    @Test
    void aRequestThatIsNotWhollyRightStartsNothing() throws Exception {
        plc.write(value(HANDSHAKE + "Recipe", "place"), value(HANDSHAKE + "Value1", "X=9"), value(START, false));
        assertThat(plc.write(value(START, false), value(START, true))).containsOnly("Bad_InvalidArgument");
        assertThat(plc.write(value(START, true), value(HANDSHAKE + "Value17", "X=8")))
                .containsExactly("Good", "Bad_NodeIdUnknown");
        assertThat(plc.read(HANDSHAKE + "Outcome")).isEqualTo("failed");
        DataValue lost = new DataValue(new Variant(false), StatusCode.BAD);
        assertThat(plc.write(new WriteValue(TestClient.id(START), AttributeId.Value.uid(), null, lost)))
                .containsExactly("Bad_WriteNotSupported");
        assertThat(plc.write(value(HANDSHAKE + "Done", true))).containsExactly("Bad_NotWritable");
        assertThat(plc.read(HANDSHAKE + "Error")).isEqualTo(true);
        assertThat(station.journal.find(PartQuery.all().withVariables(Map.of("X", "9"))))
                .isEmpty();
    }

    @Test
    void anAnonymousClientOnlyReads() throws Exception {
        try (TestClient guest = new TestClient(port, new AnonymousProvider())) {
            assertThat(guest.read("Devices/table/State")).isEqualTo("ONLINE");
            assertThat(guest.call("Axes/x/Stop")).isEqualTo("Bad_UserAccessDenied");
            WriteValue diagnostics = new WriteValue(
                    NodeIds.Server_ServerDiagnostics_EnabledFlag,
                    AttributeId.Value.uid(),
                    null,
                    DataValue.valueOnly(new Variant(true)));
            assertThat(guest.write(value(START, false), value(START + "x", false), diagnostics))
                    .doesNotContain("Good");
            guest.write(value(START, false));
            assertThat(station.audited).containsOnlyOnce("anonymous: refused: write " + START);
        }
    }

    @Test
    void anAdminWritesParametersAndRunsActionsWhileTheAccountLasts() throws Exception {
        String parameter = "axis.1.acceleration";
        assertThat(plc.call("Devices/table/Set", parameter, "12", 30)).isEqualTo("Bad_UserAccessDenied");
        try (TestClient admin = connect("admin")) {
            assertThat(admin.call("Devices/table/Set", parameter, "12", 30)).startsWith("Good|done");
            until(() -> plc.read("Devices/table/Parameters/" + parameter).equals(12L));
            assertActionsRunOnceForAKey(admin);

            station.removed.add("admin");
            // Refused, or already without a session.
            assertThat(admin.send(60_000, request("Devices/table/Set", parameter, "13", 30))
                            .exceptionally(Throwable::toString)
                            .join())
                    .contains("Bad_");
        }
    }

    private void assertActionsRunOnceForAKey(TestClient admin) throws UaException {
        String run = "Devices/table/Do";
        assertThat(plc.call(run, "lock-keyboard", "", "", 30)).isEqualTo("Bad_UserAccessDenied");
        assertThat(admin.call(run, "master-reset", "force=maybe", "", 30)).startsWith("Uncertain|failed|INVALID_INPUT");
        assertThat(admin.call(run, "lock-keyboard", "", "lock", 30)).startsWith("Good|done");
        assertThat(admin.call(run, "unlock-keyboard", "", "lock", 30)).startsWith("Uncertain|failed|DUPLICATE");
    }
}
