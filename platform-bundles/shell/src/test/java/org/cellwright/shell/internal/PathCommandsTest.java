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
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.PathSegment;
import org.cellwright.shell.internal.axis.AxisArc;
import org.cellwright.shell.internal.axis.AxisLine;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PathCommandsTest {
    private final Bench bench = new Bench();
    private final Map<String, Object> motion = new HashMap<>();

    PathCommandsTest() {
        AxisStatus status = new AxisStatus(OptionalDouble.of(1), true, false, Set.of(), Bench.NOW);
        for (String name : List.of("x", "y", "z")) {
            Set<AxisCapability> can = name.equals("z") ? Set.of() : Set.of(AxisCapability.PATH);
            bench.axes.add(
                    bench.fake(MotionAxis.class, name, Map.of("status", status, "unit", "mm", "capabilities", can)));
        }
        bench.services.add(bench.fake(Motion.class, "motion", motion));
    }

    @Test
    void aLineIsOneSegment() throws Exception {
        assertThat(bench.run(new AxisLine(), "x=10", "y=-5", "--speed", "2")).isEqualTo("ok");
        assertThat(bench.calls).containsExactly("motion.follow[[Line[to={x=10.0, y=-5.0}]], OptionalDouble[2.0]]");
        assertThat(bench.out).containsExactly("x = 1 mm, y = 1 mm");
    }

    @Test
    void anArcsCentreGoesByAxisAndNotByOrder() throws Exception {
        assertThat(bench.run(new AxisArc(), "centre.y=4", "x=1", "y=2", "Centre.X=3", "--clockwise"))
                .isEqualTo("ok");
        assertThat(bench.calls)
                .containsExactly("motion.follow"
                        + List.of(List.of(new PathSegment.Arc("x", "y", 1, 2, 3, 4, true)), OptionalDouble.empty()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x=1 y=2",
                "x=1 y=2 centre.x=0",
                "x=1 y=2 z=3 centre.x=0 centre.y=0",
                "x=1 y=2 centre.x=0 centre.z=0"
            })
    void anIncompleteArcMovesNothing(String words) throws Exception {
        assertThat(bench.run(new AxisArc(), (Object[]) words.split(" ", -1)))
                .startsWith("INVALID_INPUT: Give the end and the centre");
        assertThat(bench.calls).isEmpty();
    }

    @Test
    void ctrlCStopsThePathsAxes() throws Exception {
        CompletableFuture<Void> end = new CompletableFuture<>();
        motion.put("follow", end);
        bench.ctrlC();
        bench.onWait(() -> end.completeExceptionally(new CellwrightException(Reason.STOPPED, "stopped")));
        assertThat(bench.run(new AxisLine(), "x=10", "y=5")).isEqualTo("STOPPED: stopped");
        assertThat(bench.calls).endsWith("x.stop[]", "y.stop[]");
    }

    @Test
    void onlyAxesThatInterpolateAreCompleted() {
        assertThat(NameCompleter.complete(bench, "axis:arc", List.of(), ""))
                .containsExactly("x=", "y=", "centre.x=", "centre.y=");
    }
}
