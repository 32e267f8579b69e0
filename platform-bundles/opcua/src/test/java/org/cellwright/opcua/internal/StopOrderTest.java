package org.cellwright.opcua.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.cellwright.jobs.Jobs;
import org.cellwright.kit.Rig;
import org.cellwright.opcua.internal.handshake.Ending;
import org.cellwright.opcua.internal.handshake.Handshake;
import org.cellwright.opcua.internal.handshake.PartMaker;
import org.cellwright.opcua.internal.model.Answer;
import org.cellwright.opcua.internal.model.Call;
import org.cellwright.opcua.internal.model.Client;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.nodes.Tree;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a stop has passed does not undo it. Here, background work waits until a test asks for an answer. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class StopOrderTest {
    private static final Client PLC = new Client("1", "operator", "opcua");

    private final Queue<Runnable> background = new ConcurrentLinkedQueue<>();
    private TestStation station;
    private Tree tree;

    @BeforeAll
    void home(@TempDir Path base) throws IOException {
        station = new TestStation(base);
        tree = new Tree(station, background::add, () -> {});
        Rig.done(station.equipment().axis("x").home());
    }

    @BeforeEach
    void forgetTheLastTest() {
        station.cellCalls.clear();
        station.beforeReset = () -> {};
    }

    @AfterAll
    void leave() {
        station.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Axes/x", "Devices/table"})
    void aStartIsCalledOff(String stopped) {
        CompletableFuture<Answer> start = call("Jobs", "Start", "place", List.of("X=3"), 1, "", 0.0);
        call(stopped, "Stop").join();

        assertCalledOff(start);
    }

    @Test
    void anEdgeIsCalledOff() {
        CompletableFuture<Ending> part = new PartMaker(station, background::add, "line")
                .apply(new Handshake.Order(PLC, "place", List.of("X=3")));
        call("Axes/x", "Stop").join();

        assertCalledOff(part.handle(Answer::of));
    }

    @Test
    void aResumptionIsCalledOffByAStopOfItsJobOrOfItsAxis() {
        CompletableFuture<Answer> start = call("Jobs", "Start", "place", List.of("X=3"), 9000, "", 0.0);
        runBackground();
        String job = station.get(Jobs.class).running().get(0).id();
        answer(call("Jobs", "Stop", job));
        answer(start);

        CompletableFuture<Answer> resume = call("Jobs", "Resume", job, 0.0);
        CompletableFuture<Answer> stop = call("Jobs", "Stop", job);
        assertCalledOff(resume);
        assertThat(answer(stop).state()).isEqualTo(Answer.State.DONE);

        resume = call("Jobs", "Resume", job, 0.0);
        call("Axes/x", "Stop").join();
        assertCalledOff(resume);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Cells/line", "Station"})
    void aResetIsCalledOff(String object) {
        CompletableFuture<Answer> reset = call(object, "Reset", 0.0);
        CompletableFuture<Answer> stop = call(object, "Stop");

        assertCalledOff(reset);
        assertThat(answer(stop).state()).isEqualTo(Answer.State.DONE);
        assertThat(station.cellCalls).singleElement().asString().startsWith("stop");
    }

    @Test
    void aResetThatIsUnderWayIsFollowedByTheStopOnceMore() {
        station.beforeReset = () -> {
            var unused = call("Station", "Stop");
        };
        answer(call("Station", "Reset", 0.0));

        Rig.until(() -> station.cellCalls.equals(List.of("stopAll", "resetAll", "stopAll")));
    }

    private void assertCalledOff(CompletableFuture<Answer> call) {
        Answer answer = answer(call);
        assertThat(answer.reason()).isEqualTo("STOPPED");
        assertThat(answer.isRefusal()).as(answer.toString()).isTrue();
    }

    private Answer answer(CompletableFuture<Answer> call) {
        runBackground();
        return call.join();
    }

    private void runBackground() {
        while (!background.isEmpty()) {
            background.remove().run();
        }
    }

    private CompletableFuture<Answer> call(String object, String name, Object... inputs) {
        Stream<Group> branches = tree.branches().stream()
                .filter(branch -> branch.path().equals(object))
                .map(branch -> branch.nodes().get());
        Method method = Stream.concat(
                        branches,
                        tree.roots().stream().filter(root -> root.name().equals(object)))
                .flatMap(group -> group.members().stream())
                .filter(member -> member.name().equals(name))
                .map(Method.class::cast)
                .findFirst()
                .orElseThrow();
        Map<Method.Input, Object> arguments = new LinkedHashMap<>();
        Iterator<Object> given = List.of(inputs).iterator();
        method.inputs().forEach(input -> arguments.put(input, given.next()));
        return tree.calls()
                .start(method, new Call(PLC, object, name, arguments))
                .ended();
    }
}
