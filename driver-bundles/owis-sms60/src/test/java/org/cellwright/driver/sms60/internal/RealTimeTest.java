package org.cellwright.driver.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.sms60.internal.Sms60Family;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At the controller's own pace and at 9600 baud, where races show that a fast simulator hides. */
@Execution(ExecutionMode.CONCURRENT)
class RealTimeTest {
    private final Rig rig = new Rig(new Sms60Driver(), new Sms60Family());
    private Simulation simulation;

    private Device connect(String port, String... more) {
        simulation = rig.simulation("table", port);
        return rig.connect(
                "table",
                Stream.concat(Stream.of("port = " + port), Stream.of(more)).toArray(String[]::new));
    }

    @AfterEach
    void theControllerSawNothingForbidden() {
        rig.close();
        assertThat(simulation.violations()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void jointMovesAtChangingSpeedsAllArrive(int seed) {
        connect("sim:?baud=9600", "axis.1.requireHome = off", "axis.2.requireHome = off");
        Random random = new Random(seed);
        for (int i = 0; i < 6; i++) {
            Move move = Move.to(random.nextInt(3000)).atSpeed(10_000 + random.nextInt(9000));
            done(rig.motion().move(Map.of("table.1", move, "table.2", move)));
            assertThat(rig.equipment().axis("table.2").status().position()).hasValue(move.value());
        }
    }

    @Test
    void sixAxesMoveAndStopWithoutOverrunningTheBuffer() {
        connect(
                "sim:?axes=6&commandTime=70ms",
                IntStream.rangeClosed(1, 6)
                        .mapToObj(n -> "axis." + n + ".requireHome = off")
                        .toArray(String[]::new));
        Map<String, Move> five = IntStream.rangeClosed(1, 5)
                .boxed()
                .collect(Collectors.toMap(n -> "table." + n, n -> Move.to(8_000_000)));
        CompletableFuture<Void> moving = rig.motion().move(five);
        until(() -> rig.equipment().axis("table.1").status().moving());
        CompletableFuture<AxisStatus> sixth = rig.equipment().axis("table.6").moveTo(1000);

        done(rig.equipment().axis("table.1").stop());

        assertThat(failure(moving).reason()).isEqualTo(Reason.STOPPED);
        assertThat(done(sixth).position()).hasValue(1000);
    }

    @Test
    void repliesSplitAnywhereOrPrecededByGarbageGiveTheRightPosition() {
        connect("sim:?speedup=20", "axis.1.requireHome = off", "replyTimeout = 200ms");
        MotionAxis axis = rig.equipment().axis("table.1");
        done(axis.moveTo(12_345));
        Random random = new Random(60);
        byte[] reply = "12345\r".getBytes(StandardCharsets.US_ASCII);
        for (int cut = 0; cut < reply.length; cut++) {
            byte[] garbage = new byte[1 + random.nextInt(6)];
            random.nextBytes(garbage);
            simulation.link().inject(garbage);
            simulation.link().replyTo("?CNT1").replace(Arrays.copyOf(reply, Math.max(1, cut)));
            CompletableFuture<AxisStatus> read = axis.refresh();
            until(() -> simulation.link().pending() == 0);
            simulation.link().inject(Arrays.copyOfRange(reply, Math.max(1, cut), reply.length));

            assertThat(done(read).position()).hasValue(12_345);
        }
    }
}
