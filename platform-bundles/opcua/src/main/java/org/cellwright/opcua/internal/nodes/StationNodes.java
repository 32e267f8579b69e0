package org.cellwright.opcua.internal.nodes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.motion.Motion;
import org.cellwright.api.motion.Move;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Words;
import org.cellwright.cell.Cells;
import org.cellwright.opcua.internal.model.Call;
import org.cellwright.opcua.internal.model.Calls;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Method;
import org.cellwright.opcua.internal.model.Services;
import org.cellwright.opcua.internal.model.Type;

/** What concerns several devices at once. */
record StationNodes(Services services, Calls calls, Resets resets) {
    private static final String NAME = "Station";
    private static final Method.Input AXES = new Method.Input("Axes", Type.TEXTS, "Their names");
    private static final Method.Input POSITIONS = new Method.Input("Positions", Type.NUMBERS, "One for each axis");

    Group group() {
        return Group.of(
                NAME,
                Method.stop("Stops every device; nothing starts until Reset", call -> resets.stop(() -> stop(call))),
                Method.acting(
                        "Reset",
                        "Lets all cells take work again",
                        call -> resets.reset(() -> services.get(Cells.class).resetAll(call.caller()))),
                Method.acting("Move", "Checks all targets, then starts the axes together", this::move, AXES, POSITIONS),
                Method.acting(
                        "SetOutputs", "Switches outputs of one device together, as NAME=on", this::set, Method.VALUES),
                calls.lastCall(NAME));
    }

    /** A stop must not depend on the cells' bundle. */
    private CompletableFuture<?> stop(Call call) {
        return services.find(Cells.class)
                .map(cells -> cells.stopAll(call.caller()))
                .orElseGet(() -> CompletableFuture.allOf(services.equipment().devices().stream()
                        .map(device -> device.as(call.caller()).stop())
                        .toArray(CompletableFuture<?>[]::new)));
    }

    private CompletableFuture<?> move(Call call) {
        List<String> axes = call.list(AXES, String.class);
        List<Double> positions = call.list(POSITIONS, Double.class);
        if (axes.isEmpty() || axes.size() != positions.size()) {
            throw invalid("Give at least one axis, and one position for each");
        }
        Map<String, Move> moves = new LinkedHashMap<>();
        for (int i = 0; i < axes.size(); i++) {
            if (moves.put(services.equipment().axis(axes.get(i)).name(), Move.to(positions.get(i))) != null) {
                throw invalid(Words.quote(axes.get(i)) + " is given twice");
            }
        }
        return services.get(Motion.class).as(call.caller()).move(moves);
    }

    /** On two devices, one could refuse after the other has switched. */
    private CompletableFuture<?> set(Call call) {
        Map<String, Boolean> outputs = new LinkedHashMap<>();
        call.values().forEach((name, value) -> outputs.put(name, Flags.parse(value)));
        List<IoPort> ports =
                outputs.keySet().stream().map(services.equipment()::portOf).toList();
        if (ports.stream().map(IoPort::device).distinct().count() != 1) {
            throw invalid("Name at least one output, and only those of one device");
        }
        return ports.get(0).as(call.caller()).write(outputs);
    }

    private static CellwrightException invalid(String sentence) {
        return new CellwrightException(Reason.INVALID_INPUT, sentence);
    }
}
