package org.cellwright.driver.e10.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.done;
import static org.cellwright.kit.Rig.failure;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.Device;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkContent;
import org.cellwright.api.marking.MarkListener;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.Point;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.e10.internal.E10Family;
import org.cellwright.simulator.e10.internal.E10Simulator;
import org.cellwright.simulator.e10.internal.Protocol;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** A simulated e10. Every test ends by asking the simulator whether the driver broke a rule. */
@Execution(ExecutionMode.CONCURRENT)
abstract class Bench {
    static final String PORT = "sim:?speedup=20";
    static final MarkRequest PLATE = MarkRequest.file("PLATE", Map.of("SN", "000123"));
    static final MarkRequest PAUSING = MarkRequest.layout(
            List.of(new LayoutItem.Pause(Point.of(1, 1), Map.of()), LayoutItem.Text.of("AFTER", Point.of(5, 5), 3)));

    /** The bundle's warnings, which only a test that asks for them wants to see. */
    static final Logger LOG = Logger.getLogger("org.cellwright");

    static {
        LOG.setUseParentHandlers(false);
    }

    final Rig rig = new Rig(new E10Driver(), new E10Family());
    final AtomicInteger alarms = new AtomicInteger();
    final AtomicInteger buttonPresses = new AtomicInteger();
    final List<MarkPhase> phases = new CopyOnWriteArrayList<>();
    final List<String> intendedViolations = new ArrayList<>();
    Simulation simulation;
    E10Simulator controller;
    Device device;
    MarkingHead head;
    IoPort lines;

    void connect(String... more) {
        connectWith("", more);
    }

    /** With more options for the simulator. */
    void connectWith(String options, String... more) {
        connectTo(PORT + simulatorOptions() + options, more);
    }

    String simulatorOptions() {
        return "";
    }

    List<String> settings() {
        return List.of();
    }

    /** Messages as the controller would send them. */
    byte[] framed(String... messages) {
        return String.join("", messages).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Returns when the work that was asked for before has been done. It sends nothing. */
    void settle() {
        done(device.run("telegrams", Map.of("string", "A")));
    }

    CellwrightException failsAndMayHaveMarked(Mark mark) {
        CellwrightException failure = failure(mark.finished());
        assertThat(failure.mayHaveActed()).isTrue();
        assertThat(controller.starts()).isOne();
        return failure;
    }

    static MarkRequest layout(Map<String, String> options, LayoutItem... items) {
        return new MarkRequest(new MarkContent.Layout(List.of(items), options), false, false);
    }

    /** Options and arguments, written like {@code force=3 font=ARIAL}. */
    static Map<String, String> with(String pairs) {
        return Pattern.compile(" ")
                .splitAsStream(pairs)
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    String run(String action, String arguments) {
        return done(device.run(action, with(arguments)));
    }

    void set(String parameter, Object value) {
        done(device.set(parameter, value, false));
    }

    Set<String> binaryCommands() {
        return controller.commands(Protocol.BINARY);
    }

    Object get(String parameter) {
        return done(device.get(parameter));
    }

    void connectTo(String port, String... more) {
        simulation = rig.simulation("marker", port);
        controller = simulation.simulator(E10Simulator.class);
        List<String> settings =
                new ArrayList<>(List.of("port = " + port, "output.1.name = clamp", "input.3.name = present"));
        settings.addAll(settings());
        settings.addAll(List.of(more));
        device = rig.connect("marker", settings.toArray(String[]::new));
        head = rig.equipment().head("marker");
        lines = rig.equipment().portOf("clamp");
    }

    @BeforeEach
    void listen() {
        rig.whiteboard().marks().add(new MarkListener() {
            @Override
            public void markChanged(String head, MarkRequest request, MarkPhase phase) {
                phases.add(phase);
            }

            @Override
            public void unaskedMark(String head) {
                alarms.incrementAndGet();
            }

            @Override
            public void startRequested(String head) {
                buttonPresses.incrementAndGet();
            }
        });
    }

    static MarkRequest text(String text) {
        return MarkRequest.layout(List.of(LayoutItem.Text.of(text, Point.of(10, 12), 3)));
    }

    /** Every text and code on every part, in order. */
    List<String> marked() {
        return controller.marks().stream()
                .flatMap(mark -> mark.lines().stream())
                .flatMap(line -> line.content().reading().stream())
                .toList();
    }

    @AfterEach
    void theControllerSawNothingForbidden() {
        rig.close();
        assertThat(controller.violations()).isEqualTo(intendedViolations);
    }
}
