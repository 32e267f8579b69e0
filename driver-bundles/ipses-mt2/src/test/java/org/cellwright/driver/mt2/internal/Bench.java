package org.cellwright.driver.mt2.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.until;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cellwright.api.device.Device;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.mt2.internal.Mt2Family;
import org.cellwright.simulator.mt2.internal.Mt2Simulator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A table on a simulated MT2. Every test ends by asking the simulator whether the driver broke a rule. */
@Execution(ExecutionMode.CONCURRENT)
abstract class Bench {

    /** So slow that a move is still under way when the test is ready for it. */
    static final Move CRAWL = Move.to(900).atSpeed(0.35);

    final Rig rig = new Rig(new Mt2Driver(), new Mt2Family());
    String port;
    Simulation simulation;
    Mt2Simulator controller;
    Device device;
    MotionAxis x;
    MotionAxis y;

    /** Starts the simulator with these options in place of the usual ones. */
    void simulate(String options) {
        port = "sim:?" + options;
        simulation = rig.simulation("table", port);
        controller = simulation.simulator(Mt2Simulator.class);
    }

    void connect(String... more) {
        if (simulation == null) {
            simulate("speedup=20");
        }
        List<String> lines = new ArrayList<>(List.of("port = " + port, "replyTimeout = 300ms", "output.1.name = lamp"));
        for (String axis : List.of("1.name = x", "2.name = y")) {
            String prefix = "axis." + axis.charAt(0) + ".";
            lines.add("axis." + axis);
            Stream.of("stepsPerUnit = 100", "min = -10", "max = 1000", "speed = 10")
                    .forEach(line -> lines.add(prefix + line));
        }
        lines.addAll(List.of(more));
        device = rig.connect("table", lines.toArray(String[]::new));
        x = rig.equipment().axis("x");
        y = rig.equipment().axis("y");
    }

    void connectAndHome(String... more) {
        connect(more);
        done(device.run("home-all", Map.of()));
    }

    CompletableFuture<AxisStatus> crawl(MotionAxis axis) {
        CompletableFuture<AxisStatus> move = axis.move(CRAWL);
        until(() -> controller.isMoving(axis.name().equals("x") ? 1 : 2));
        return move;
    }

    IoPort io() {
        return rig.equipment().portOf("lamp");
    }

    /** The commands received so far that are not queries. */
    List<String> orders() {
        return controller.commands().stream()
                .filter(command -> !command.matches("U|W|.*\\?"))
                .toList();
    }

    List<String> orders(String pattern) {
        return orders().stream().filter(command -> command.matches(pattern)).toList();
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    @AfterEach
    void theControllerSawNothingForbidden() {
        rig.close();
        assertThat(controller.violations()).isEmpty();
    }
}
