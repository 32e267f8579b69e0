package org.cellwright.cell.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cellwright.kit.Rig.failure;
import static org.cellwright.kit.Rig.until;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.marking.LayoutItem;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.marking.Point;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.api.motion.Move;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.CellStop;
import org.cellwright.cell.Cells;
import org.cellwright.driver.e10.internal.E10Driver;
import org.cellwright.driver.gcode4.internal.Gcode4Driver;
import org.cellwright.driver.sms60.internal.Sms60Driver;
import org.cellwright.kit.Rig;
import org.cellwright.simulator.Simulation;
import org.cellwright.simulator.e10.internal.E10Family;
import org.cellwright.simulator.gcode4.internal.Gcode4Family;
import org.cellwright.simulator.sms60.internal.Sms60Family;
import org.cellwright.support.internal.host.DeviceConfiguration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Cells over the real drivers and their simulators: a table, a marker, and a board with the door's switch. */
@Execution(ExecutionMode.CONCURRENT)
abstract class Shop {
    static final Caller ANNA = Caller.named("anna");
    static final MarkRequest MARK = MarkRequest.layout(List.of(LayoutItem.Text.of("A", Point.of(5, 5), 3)));
    /** So slow that it is under way for as long as a test needs. */
    static final Move CRAWL = Move.to(140).atSpeed(0.1);

    final Rig rig = new Rig(new Sms60Driver(), new Sms60Family(), new E10Family(), new Gcode4Family());
    final List<CellStop> heard = new CopyOnWriteArrayList<>();

    @TempDir
    Path store;

    Plant plant;
    Cells cells;

    @BeforeEach
    void start() {
        rig.host().addDriver(new E10Driver());
        rig.host().addDriver(new Gcode4Driver());
        startCells();
    }

    @AfterEach
    void end() {
        stopCells();
        rig.close();
    }

    void startCells() {
        plant = new Plant(store, () -> Inventory.of(rig.equipment()), System::nanoTime);
        cells = plant.cells();
        plant.audience().add(heard::add);
        rig.whiteboard().addGuard(plant.guard());
        rig.whiteboard().lines().add(plant.supervisor());
        rig.whiteboard().axes().add(plant.supervisor());
        rig.whiteboard().marks().add(plant.supervisor());
        rig.whiteboard().devices().add(plant.supervisor());
    }

    void stopCells() {
        rig.whiteboard().removeGuard(plant.guard());
        rig.whiteboard().lines().remove(plant.supervisor());
        rig.whiteboard().axes().remove(plant.supervisor());
        rig.whiteboard().marks().remove(plant.supervisor());
        rig.whiteboard().devices().remove(plant.supervisor());
        plant.close();
    }

    private static Map<String, String> keys(String... lines) {
        return Stream.of(lines)
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    Simulation device(String family, String name, String... lines) {
        return device(family, name, simulation -> {}, lines);
    }

    private Simulation device(String family, String name, Consumer<Simulation> beforeConnecting, String... lines) {
        String port = "sim:?speedup=20";
        Simulation simulation = rig.simulators().start(family, name, port);
        beforeConnecting.accept(simulation);
        Map<String, String> keys = new HashMap<>(keys(lines));
        keys.put("port", port);
        List<Device> before = rig.equipment().devices();
        rig.host().configure(name, new DeviceConfiguration(family, name, keys));
        until(() -> rig.equipment().devices().stream()
                .anyMatch(each -> each.name().equals(name) && !before.contains(each)));
        until(rig.equipment().device(name), DeviceState.ONLINE);
        return simulation;
    }

    /** Its first axis is named after it, with an x. */
    Simulation table(String name) {
        return device(
                "sms60",
                name,
                "axis.1.name=" + name + "x",
                "axis.1.stepsPerUnit=5000",
                "axis.1.speed=20",
                "axis.1.requireHome=off");
    }

    /** A door that closed only after the first reading could be heard of as open by a cell that comes later. */
    private static Consumer<Simulation> doorClosed(int input) {
        return simulation -> simulation.setInput(input, true);
    }

    Simulation markerWithDoor() {
        return device("e10", "marker", doorClosed(7), "input.7.name=door");
    }

    Simulation board(String... more) {
        return device(
                "gcode4",
                "board",
                doorClosed(1),
                Stream.concat(
                                Stream.of("input.1.name=door", "output.1.name=clamp", "outputs=0", "home=zero"),
                                Stream.of(more))
                        .toArray(String[]::new));
    }

    void cell(String name, String... lines) {
        plant.supervisor().configure(CellFile.read(name, keys(lines)));
    }

    void becomes(String cell, CellStatus.State state) {
        until(() -> cells.status(cell).state() == state);
    }

    MotionAxis axis(String name) {
        return rig.equipment().axis(name);
    }

    MarkingHead marker() {
        return rig.equipment().head("marker");
    }

    CompletableFuture<?> crawl(String name) {
        CompletableFuture<?> move = axis(name).move(CRAWL);
        until(() -> axis(name).status().moving() || move.isDone());
        assertThat(move).isNotDone();
        return move;
    }

    CellwrightException refusedMove(String name) {
        CellwrightException refusal = failure(axis(name).moveBy(0.1));
        assertThat(refusal.mayHaveActed()).isFalse();
        return refusal;
    }
}
