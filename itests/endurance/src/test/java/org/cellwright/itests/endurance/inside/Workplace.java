package org.cellwright.itests.endurance.inside;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.DeviceState;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.Cells;
import org.cellwright.simulator.SimulatorFamily;

/** One cell with a controller of each family, and what its operator does between two pieces of work. */
final class Workplace {
    private static final Caller OPERATOR = Caller.named("operator");

    private final Server server;
    private final String name;
    private final boolean onTcp;
    private final Map<Family, Witness> witnesses = new EnumMap<>(Family.class);

    Workplace(Server server, int number, Function<Family, SimulatorFamily> simulators) {
        this.server = server;
        this.name = server.plan().name() + (char) ('A' + number);
        this.onTcp = number % 3 == 1;
        for (Family family : Family.values()) {
            Witness witness = new Witness(server, family, name + "_" + family.word(), simulators.apply(family));
            witness.switchOn();
            witnesses.put(family, witness);
        }
    }

    String name() {
        return name;
    }

    boolean isOnTcp() {
        return onTcp;
    }

    Witness witness(Family family) {
        return witnesses.get(family);
    }

    Collection<Witness> witnesses() {
        return witnesses.values();
    }

    List<String> axes() {
        return Family.MOVING.stream()
                .map(this::witness)
                .flatMap(each -> Stream.of(each.axis(1), each.axis(2)))
                .toList();
    }

    void expose(boolean on) {
        witnesses().forEach(witness -> witness.expose(on));
    }

    /** Waits until every device is online, helping only where a controller itself demands a person. */
    void awaitReturn() {
        for (Witness witness : witnesses()) {
            server.insist(() -> awaitReturn(witness));
        }
        server.insist(() -> {
            Cells cells = server.get(Cells.class);
            if (cells.status(name).state() == CellStatus.State.STOPPED) {
                cells.reset(name, OPERATOR);
            }
            cells.checkStart(witness(Family.E10).device);
            return true;
        });
    }

    private DeviceStatus awaitReturn(Witness witness) {
        Equipment equipment = server.get(Equipment.class);
        DeviceStatus status = equipment.device(witness.device).status();
        if (status.state() == DeviceState.ONLINE) {
            return status;
        }
        if (witness.family == Family.E10 && status.state() == DeviceState.FAULT) {
            help(witness, "reset", equipment.head(witness.device).reset());
        } else if (status.state() == DeviceState.OFFLINE && witness.look().awaitsHoming()) {
            awaitReturn(witness(Family.SMS60));
            server.insist(() -> awaitReturn(witness(Family.E10)));
            server.get(Cells.class).reset(name, OPERATOR);
            help(witness, "homing", equipment.axis(witness.axis(1)).home());
        }
        throw new CellwrightException(
                Reason.LINK_LOST, witness.device + " is " + status.state() + ": " + status.message());
    }

    private void help(Witness witness, String what, CompletableFuture<?> work) {
        if (server.end(witness.device, what, work).isEmpty()) {
            server.tally().count("by hand: " + what + " of the " + witness.family.word());
        }
    }

    /** Waits until the machines stand, which they do by themselves. */
    void awaitRest() {
        for (Witness witness : witnesses()) {
            server.insist(() -> {
                if (witness.look().moves()) {
                    throw new CellwrightException(Reason.BUSY, witness.device + " does not come to rest");
                }
                return true;
            });
        }
    }

    void checkSimulators() {
        witnesses().stream()
                .flatMap(witness -> witness.simulation().violations().stream())
                .filter(violation -> violation.startsWith("Defect"))
                .findFirst()
                .ifPresent(defect -> {
                    throw new AssertionError(defect);
                });
    }
}
