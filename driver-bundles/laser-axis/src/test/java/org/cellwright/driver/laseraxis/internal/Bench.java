package org.cellwright.driver.laseraxis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.until;

import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cellwright.api.device.Device;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.laseraxis.internal.LaserAxisFamily;
import org.cellwright.simulator.laseraxis.internal.LaserAxisSimulator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A simulated motor box. Every test ends by asking the simulator whether the driver broke a rule. */
@Execution(ExecutionMode.CONCURRENT)
abstract class Bench {

    /** Ten seconds away, so that a move is still under way when the test is ready for it. */
    static final double FAR = 999;

    final Rig rig = new Rig(new LaserAxisDriver(), new LaserAxisFamily());
    String port;
    Simulation simulation;
    LaserAxisSimulator box;
    Device device;
    MotionAxis x;
    MotionAxis y;

    /** Starts the simulator with these options in place of the usual ones, which are the line's own pace. */
    void simulate(String options) {
        port = "sim:?" + options;
        simulation = rig.simulation("box", port);
        box = simulation.simulator(LaserAxisSimulator.class);
    }

    void connect(String... more) {
        if (simulation == null) {
            simulate("speedup=1&baud=9600&start=500");
        }
        device = rig.connect(
                "box",
                Stream.concat(
                                Stream.of(
                                        "port = " + port,
                                        "axis.1.name = x",
                                        "axis.2.name = y",
                                        "axis.1.stepsPerUnit = 100",
                                        "axis.2.stepsPerUnit = 100"),
                                Stream.of(more))
                        .toArray(String[]::new));
        x = rig.equipment().axis("x");
        y = rig.equipment().axis("y");
    }

    void connectAndHome(String... more) {
        connect(more);
        done(x.home());
        done(y.home());
    }

    /** Starts a long move of the first axis. */
    CompletableFuture<AxisStatus> travel() {
        CompletableFuture<AxisStatus> move = x.moveTo(FAR);
        until(() -> box.isMoving(1) && x.status().moving());
        return move;
    }

    Object door() {
        return done(device.get("door"));
    }

    /** Sends bytes that the box never sent, and waits until the driver has read them. */
    void inject(String frames) {
        simulation.link().inject((frames + "3123452\r").getBytes(StandardCharsets.ISO_8859_1));
        until(() -> done(device.get("axis.3.lastReport")).equals("home switch reached at 12345"));
    }

    @AfterEach
    void theBoxSawNothingForbidden() {
        rig.close();
        assertThat(box.violations()).isEmpty();
    }
}
