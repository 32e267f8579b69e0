package org.cellwright.driver.gcode4.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.until;

import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.gcode4.internal.Coordinates;
import org.cellwright.simulator.gcode4.internal.Gcode4Family;
import org.cellwright.simulator.gcode4.internal.Gcode4Simulator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Simulated boards on one line. Every test ends by asking the simulator whether the driver broke a rule. */
@Execution(ExecutionMode.CONCURRENT)
abstract class Bench {

    /** So slow that a move is still under way when the test is ready for it. */
    static final Move CRAWL = Move.to(900).atSpeed(0.1);

    static final String STOP = "01 01 FF";

    final Rig rig = new Rig(new Gcode4Driver(), new Gcode4Family());
    String port;
    Simulation simulation;
    Gcode4Simulator line;
    Device device;
    MotionAxis x;
    MotionAxis y;

    /** Starts the simulator with these options in place of the usual ones. */
    void simulate(String options) {
        port = "sim:?bus=rack&boards=1,2&" + options;
        simulation = rig.simulation("left", port);
        line = simulation.simulator(Gcode4Simulator.class);
    }

    void configure(String... more) {
        if (simulation == null) {
            simulate("speedup=50");
        }
        device = rig.configure(
                "left",
                Stream.concat(
                                Stream.of(
                                        "port = " + port,
                                        "address = 1",
                                        "replyTimeout = 300ms",
                                        "axis.1.name = x",
                                        "axis.2.name = y"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    void connect(String... more) {
        configure(more);
        until(device, DeviceState.ONLINE);
        findAxes();
    }

    void findAxes() {
        x = rig.equipment().axis("x");
        y = rig.equipment().axis("y");
    }

    void connectAndHome(String... more) {
        connect(Stream.concat(Stream.of("home = zero"), Stream.of(more)).toArray(String[]::new));
        done(x.home());
        done(y.home());
    }

    /** The second board, with its first axis homed. */
    MotionAxis connectNeighbour() {
        rig.connect("right", "port = " + port, "address = 0x02", "home = zero", "replyTimeout = 300ms");
        MotionAxis axis = rig.equipment().axis("right.1");
        done(axis.home());
        return axis;
    }

    CompletableFuture<AxisStatus> crawl(MotionAxis axis) {
        CompletableFuture<AxisStatus> move = axis.move(CRAWL);
        until(() -> axis.status().moving() || move.isDone());
        assertThat(move).isNotDone();
        return move;
    }

    IoPort io() {
        return rig.equipment().portOf("left.in1");
    }

    Coordinates position() {
        return line.physicalPosition(1);
    }

    /** The frames so far that are not reads. */
    List<String> orders() {
        return line.frames().stream()
                .filter(frame -> !frame.matches("01 .. 0[24]"))
                .toList();
    }

    String lastOrder() {
        return orders().get(orders().size() - 1);
    }

    static byte[] hex(String text) {
        return HexFormat.ofDelimiter(" ").parseHex(text);
    }

    @AfterEach
    void theBoardsSawNothingForbidden() {
        rig.close();
        assertThat(line.violations()).isEmpty();
        assertThat(line.uncheckedFrames()).isZero();
    }
}
