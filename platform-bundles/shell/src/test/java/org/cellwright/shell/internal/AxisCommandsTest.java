package org.cellwright.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.shell.internal.axis.AxisHome;
import org.cellwright.shell.internal.axis.AxisJog;
import org.cellwright.shell.internal.axis.AxisList;
import org.cellwright.shell.internal.axis.AxisMove;
import org.cellwright.shell.internal.axis.AxisSetPosition;
import org.cellwright.shell.internal.axis.AxisStop;
import org.cellwright.shell.internal.axis.AxisWatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxisCommandsTest {
    private final Bench bench = new Bench();
    private final CompletableFuture<Object> end = new CompletableFuture<>();
    private final Map<String, Object> x = axis("x", OptionalDouble.of(12.5));
    private final Map<String, Object> y = axis("y", OptionalDouble.empty());

    AxisCommandsTest() {
        bench.services.add(bench.fake(Motion.class, "motion", Map.of("move", end)));
    }

    private Map<String, Object> axis(String name, OptionalDouble position) {
        Map<String, Object> answers =
                new HashMap<>(Map.of("device", "table", "unit", "mm", "status", status(position)));
        bench.axes.add(bench.fake(MotionAxis.class, name, answers));
        return answers;
    }

    private static AxisStatus status(OptionalDouble position) {
        return new AxisStatus(position, position.isPresent(), false, Set.of(), Bench.NOW);
    }

    @Test
    void listPrintsOneJsonArrayWithNullForAnUnknownPosition() throws Exception {
        bench.run(new AxisList(), "--json");
        assertThat(bench.printed()).isEqualToIgnoringWhitespace("""
                [{"name":"x","device":"table","position":12.5,"unit":"mm","homed":true,"moving":false,"switches":[]},
                {"name":"y","device":"table","position":null,"unit":"mm","homed":false,"moving":false,"switches":[]}]
                """);
    }

    @Test
    void moveIsOneRequestAndTakesOptionsAfterItsArguments() throws Exception {
        bench.onWait(() -> end.complete(null));
        assertThat(bench.run(new AxisMove(), "x=1,5", "--relative", "y=-4", "--speed", "2"))
                .isEqualTo("ok");
        assertThat(bench.calls)
                .containsExactly("motion.move[{x=" + Move.by(1.5).atSpeed(2) + ", y="
                        + Move.by(-4).atSpeed(2) + "}]");
        assertThat(bench.out).containsExactly("x = 12.5 mm, y = unknown");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x=1 X=2 | INVALID_INPUT: \"X\" is given twice. Usage: axis:move",
                "x = 1 | INVALID_INPUT: \"x\" is not NAME=value",
                "x=1 y=far | INVALID_INPUT: y: \"far\" is not a number",
                "x=1 z=1 | NOT_FOUND: no z",
                "--relative | INVALID_INPUT: The axis is missing",
                "x=1 --relativ | INVALID_INPUT: \"--relativ\" is not an option; did you mean --relative?",
                "x=1 --speed | INVALID_INPUT: --speed needs a value",
                "x=1 --speed --relative | INVALID_INPUT: --speed needs a value",
                "--speed 1 x=1 --speed=2 | INVALID_INPUT: --speed is given twice"
            })
    void aWrongCommandMovesNothing(String words, String failure) throws Exception {
        assertThat(bench.run(new AxisMove(), (Object[]) words.split(" ", -1))).startsWith(failure);
        assertThat(bench.calls).isEmpty();
    }

    @Test
    void ctrlCStopsTheAxesAndWaitsForTheStop() throws Exception {
        CompletableFuture<Void> stopped = new CompletableFuture<>();
        x.put("stop", stopped);
        bench.ctrlC();
        bench.onWait(() -> end.completeExceptionally(new CellwrightException(Reason.STOPPED, "x was stopped")));
        bench.onWait(() -> stopped.complete(null));
        assertThat(bench.run(new AxisMove(), "x=1")).isEqualTo("STOPPED: x was stopped");
        assertThat(bench.calls).endsWith("x.stop[]");
        assertThat(stopped).isDone();
    }

    @Test
    void aSecondCtrlCGivesUpAndSaysSo() throws Exception {
        bench.ctrlC();
        bench.ctrlC();
        assertThat(bench.run(new AxisMove(), "x=1")).startsWith("STOPPED: ").endsWith("may still be working");
    }

    @Test
    void noWaitLeavesTheMoveRunning() throws Exception {
        bench.onWait(() -> {});
        bench.onWait(() -> {});
        assertThat(bench.run(new AxisMove(), "x=1", "--no-wait")).isEqualTo("ok");
        assertThat(bench.calls).hasSize(1);
        assertThat(bench.out).isEmpty();
    }

    @Test
    void noWaitReportsARefusalThatComesFromAnotherThread() throws Exception {
        bench.onWait(() -> end.completeExceptionally(new CellwrightException(Reason.NOT_HOMED, "home x")));
        assertThat(bench.run(new AxisMove(), "--no-wait", "x=1")).isEqualTo("NOT_HOMED: home x");
    }

    @Test
    void stopTriesEveryAxisAndNamesThoseThatFailed() throws Exception {
        x.put("stop", Bench.failed(Reason.LINK_LOST, "no link"));
        assertThat(bench.run(new AxisStop())).isEqualTo("LINK_LOST: x could not be stopped: no link");
        assertThat(bench.calls).containsExactly("x.stop[]", "y.stop[]");
    }

    @Test
    void aSlipInOneNameStillStopsTheOthers() throws Exception {
        assertThat(bench.run(new AxisStop(), "q", "y", "y")).isEqualTo("NOT_FOUND: no q");
        assertThat(bench.calls).containsExactly("y.stop[]");
    }

    @Test
    void aRefusedHomingStopsTheOthersButNotTheAxisThatRefused() throws Exception {
        CompletableFuture<Object> refused = new CompletableFuture<>();
        x.put("home", end);
        y.put("home", refused);
        bench.onWait(() -> refused.completeExceptionally(new CellwrightException(Reason.BUSY, "y is busy")));
        bench.onWait(() -> end.completeExceptionally(new CellwrightException(Reason.STOPPED, "stopped")));
        assertThat(bench.run(new AxisHome(), "x", "y")).isEqualTo("BUSY: y is busy");
        assertThat(bench.calls).containsExactly("x.home[]", "y.home[]", "x.stop[]");
    }

    @Test
    void ctrlCEndsAJogWithItsPositionAndAbortsTheScript() throws Exception {
        x.put("jog", end);
        bench.ctrlC();
        bench.onWait(() -> end.complete(status(OptionalDouble.of(3))));
        assertThat(bench.run(new AxisJog(), "x=-2")).isEqualTo("interrupted");
        assertThat(bench.calls).containsExactly("x.jog[-2.0]", "x.stop[]");
        assertThat(bench.out).containsExactly("x = 3 mm");
    }

    @Test
    void setPositionGivesEachAxisItsOwn() throws Exception {
        bench.run(new AxisSetPosition(), "y=1", "x=2");
        assertThat(bench.calls).containsExactly("y.setPosition[1.0]", "x.setPosition[2.0]");
    }

    @Test
    void watchPrintsChangesOnlyAndStopsNothing() throws Exception {
        bench.onWait(() -> {});
        bench.onWait(() -> x.put("status", status(OptionalDouble.of(3))));
        bench.ctrlC();
        bench.run(new AxisWatch(), "x");
        assertThat(bench.out).containsExactly("x = 12.5 mm", "x = 3 mm");
        assertThat(bench.calls).isEmpty();
    }

    @Test
    void aMissingServiceIsAClearFailure() throws Exception {
        bench.services.removeIf(Motion.class::isInstance);
        assertThat(bench.run(new AxisMove(), "x=1")).startsWith("NOT_FOUND: The Motion service is not running");
    }

    @Test
    void completionOffersAxesWithTheirEqualsSign() {
        assertThat(NameCompleter.complete(bench, "axis:move", List.of("--relative"), ""))
                .containsExactly("x=", "y=");
        assertThat(NameCompleter.complete(bench, "axis:move", List.of("x=1", "--speed"), ""))
                .isEmpty();
        assertThat(NameCompleter.complete(bench, "axis:home", List.of(), "Y")).containsExactly("y");
    }
}
