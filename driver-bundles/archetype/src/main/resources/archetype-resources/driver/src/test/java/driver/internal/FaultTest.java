package ${package}.driver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import ${package}.simulator.internal.StageFamily;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** What can go wrong at this controller, on the real driver support and against the simulator. */
class FaultTest {
    private static final String PORT = "sim:?speedup=20&travel=10000";

    private final Rig rig = new Rig(new StageDriver(), new StageFamily());
    private final Simulation simulation = rig.simulation("stage", PORT);
    private final Device device =
            rig.connect("stage", "port = " + PORT, "axis.1.name = x", "axis.1.stepsPerUnit = 100");
    private final MotionAxis axis = rig.equipment().axis("x");

    @AfterEach
    void leave() {
        rig.close();
        assertThat(simulation.violations()).isEmpty();
    }

    @Test
    void aLimitSwitchFailsTheMoveAndCanBeLeft() {
        done(axis.home());

        assertThat(failure(axis.moveTo(-20)).reason()).isEqualTo(Reason.LIMIT_SWITCH);
        assertThat(done(axis.moveTo(1)).switches()).isEmpty();
    }

    @Test
    void aRestartOnTheWayToZeroIsNoArrival() {
        done(axis.home());
        done(axis.moveTo(50));
        CompletableFuture<AxisStatus> move = axis.move(Move.to(0).atSpeed(0.01));
        until(() -> axis.status().moving());

        simulation.inject("power-cycle");

        assertThat(failure(move).reason()).isEqualTo(Reason.LINK_LOST);
    }

    @Test
    void aSavedCurrentOutlastsARestart() {
        done(device.set("axis.1.current", 80));
        done(device.run("save", Map.of()));
        done(device.set("axis.1.current", 20));

        simulation.inject("power-cycle");

        assertThat(done(device.get("axis.1.current"))).isEqualTo(80L);
    }
}
