package org.cellwright.opcua.internal.nodes;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.Cells;
import org.cellwright.cell.InterlockStatus;
import org.cellwright.opcua.internal.handshake.Handshake;
import org.cellwright.opcua.internal.handshake.PartMaker;
import org.cellwright.opcua.internal.model.Branch;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.model.Quality;
import org.cellwright.opcua.internal.model.Sample;
import org.cellwright.opcua.internal.model.Services;
import org.cellwright.opcua.internal.model.Source;
import org.cellwright.opcua.internal.model.Type;
import org.cellwright.opcua.internal.model.Variable;

/** Cells, each with a handshake that outlives changes to its file and to the server's. */
final class CellNodes {
    static final String FOLDER = "Cells";

    private final Services services;
    private final Executor background;
    private final Resets resets;
    private final Runnable changed;
    private final Map<String, Handshake> handshakes = new ConcurrentHashMap<>();

    CellNodes(Services services, Executor background, Resets resets, Runnable changed) {
        this.services = services;
        this.background = background;
        this.resets = resets;
        this.changed = changed;
    }

    Branch branch(CellStatus cell) {
        List<String> labels =
                cell.interlocks().stream().map(InterlockStatus::label).toList();
        return new Branch(FOLDER, cell.name(), labels, () -> group(cell.name(), labels));
    }

    void leave(Predicate<String> sessions) {
        handshakes.values().forEach(handshake -> handshake.leave(sessions));
    }

    private Group group(String name, List<String> labels) {
        Source<CellStatus> status = Source.of(() -> services.get(Cells.class).status(name));
        Handshake handshake = handshakes.computeIfAbsent(
                name.toLowerCase(Locale.ROOT),
                fresh -> new Handshake(new PartMaker(services, background, name), changed));
        // Writes were lost while its nodes were away, so a false from before does not count.
        handshake.leave(session -> true);
        List<Variable> interlocks = labels.stream()
                .map(label -> status.variable(label, Type.FLAG, "Whether it is closed", now -> closed(now, label)))
                .toList();
        return Group.of(
                name,
                status.variable("State", Type.TEXT, "READY, INTERLOCKED, STOPPED or MISCONFIGURED", CellStatus::state),
                status.variable("Ready", Type.FLAG, "Work may start", now -> now.state() == CellStatus.State.READY),
                status.variable("Message", Type.TEXT, "Why nothing may start", CellStatus::message),
                status.variable("Devices", Type.TEXTS, "Its devices", CellStatus::devices),
                Group.of("Interlocks").and(interlocks),
                Method.stop(
                        "Stops its devices; nothing starts until Reset",
                        call -> resets.stop(() -> services.get(Cells.class).stop(name, call.caller()))),
                Method.acting(
                        "Reset",
                        "Lets it take work again",
                        call -> resets.reset(() -> services.get(Cells.class).reset(name, call.caller()))),
                new HandshakeNodes(handshake).group());
    }

    private static Sample closed(CellStatus cell, String label) {
        return cell.interlocks().stream()
                .filter(interlock -> interlock.label().equals(label))
                .findFirst()
                .map(interlock -> switch (interlock.state()) {
                    case CLOSED -> Sample.of(true);
                    case OPEN -> Sample.of(false);
                    case UNREAD -> Sample.of(true).old();
                    case UNKNOWN -> Sample.none(Quality.UNKNOWN);
                })
                .orElse(Sample.none(Quality.UNKNOWN));
    }
}
