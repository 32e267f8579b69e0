package org.cellwright.driver.sms60.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.until;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.cellwright.api.device.Device;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.sms60.internal.Sms60Family;
import org.cellwright.simulator.sms60.internal.Sms60Simulator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A two-axis table on a simulated SMS 60. Every test ends by asking the simulator whether the driver broke a rule. */
@Execution(ExecutionMode.CONCURRENT)
abstract class Bench {
    static final String PORT = "sim:?speedup=20";

    /** So slow that a move is still under way when the test is ready for it. */
    static final Move CRAWL = Move.to(140).atSpeed(0.05);

    final Rig rig = new Rig(new Sms60Driver(), new Sms60Family());
    final Simulation simulation = rig.simulation("table", PORT);
    final Sms60Simulator controller = simulation.simulator(Sms60Simulator.class);
    Device device;
    MotionAxis x;
    MotionAxis y;

    void connect(String... more) {
        List<String> lines = new ArrayList<>(List.of("port = " + PORT));
        for (String axis : List.of("1.name = x", "2.name = y")) {
            String prefix = "axis." + axis.charAt(0) + ".";
            lines.add("axis." + axis);
            Stream.of("stepsPerUnit = 5000", "min = 0", "max = 150", "speed = 20")
                    .forEach(line -> lines.add(prefix + line));
        }
        lines.addAll(List.of(more));
        device = rig.connect("table", lines.toArray(String[]::new));
        x = rig.equipment().axis("x");
        y = rig.equipment().axis("y");
    }

    void connectAndHome(String... more) {
        connect(more);
        done(x.home());
        done(y.home());
    }

    CompletableFuture<AxisStatus> crawl(MotionAxis axis) {
        CompletableFuture<AxisStatus> move = axis.move(CRAWL);
        until(() -> controller.isMoving(axis.name().equals("x") ? 1 : 2));
        return move;
    }

    /** The commands received so far that are not queries. */
    List<String> orders() {
        return controller.commands().stream()
                .filter(command -> !command.startsWith("?"))
                .toList();
    }

    List<String> orders(String prefix) {
        return orders().stream().filter(command -> command.startsWith(prefix)).toList();
    }

    @AfterEach
    void theControllerSawNothingForbidden() {
        rig.close();
        assertThat(controller.violations()).isEmpty();
    }
}
