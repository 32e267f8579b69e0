package org.cellwright.cell.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.guard.Operation;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.CellStop;

/** Decides whether work may start on a device. It takes no lock, since it runs on the threads that talk to devices. */
final class Gate implements Guard {

    /** Why nothing may start. */
    record Refusal(CellStatus.State state, Reason reason, String sentence) {}

    private final Supplier<List<Cell>> cells;
    private final Latches latches;

    Gate(Supplier<List<Cell>> cells, Latches latches) {
        this.cells = cells;
        this.latches = latches;
    }

    @Override
    public void check(Operation operation) {
        boolean starts = switch (operation.kind()) {
            case CONFIGURE, RESET -> false;
            default -> true;
        };
        if (starts) {
            checkStart(operation.device(), operation.kind() == Operation.Kind.MOVE);
        }
    }

    void checkStart(String device, boolean moves) {
        List<Cell> all = cells.get();
        Optional<Cell> own =
                all.stream().filter(cell -> cell.file().names(device)).findFirst();
        refusal(
                        all,
                        own,
                        stopOf(own.map(Cell::name).orElse(CellStatus.OUTSIDE), List.of(device)),
                        Optional.of(device).filter(mover -> moves))
                .ifPresent(refusal -> {
                    throw new CellwrightException(refusal.reason(), refusal.sentence());
                });
    }

    /** A cell's own stop, or else one that any of these devices has brought along. */
    Optional<CellStop> stopOf(String cell, List<String> devices) {
        return latches.of(cell)
                .or(() -> devices.stream()
                        .flatMap(device -> latches.holding(device).stream())
                        .findFirst());
    }

    /** For a cell, or without one for the devices outside all. */
    static Optional<Refusal> refusal(
            List<Cell> all, Optional<Cell> own, Optional<CellStop> stop, Optional<String> mover) {
        Stream<Cell> others =
                all.stream().filter(cell -> cell.file().vague() || (own.isEmpty() && cell.namesAnAbsentDevice()));
        Optional<String> wrong = own.flatMap(Cell::misconfiguration)
                .or(() -> others.flatMap(cell -> cell.misconfiguration().stream())
                        .findFirst()
                        .map(why -> "a cell file that may mean this device must be mended first. " + why));
        return stop.map(latched -> new Refusal(
                        CellStatus.State.STOPPED,
                        latched.cause(),
                        sentence(latched) + wrong.map(why -> ". Also, " + why).orElse("")))
                .or(() -> wrong.map(why -> new Refusal(CellStatus.State.MISCONFIGURED, Reason.INTERLOCK, why)))
                .or(() -> own.flatMap(cell -> cell.notClosed(mover)
                        .map(why -> new Refusal(
                                CellStatus.State.INTERLOCKED,
                                Reason.INTERLOCK,
                                "in the cell " + cell.name() + ", " + why))));
    }

    private static String sentence(CellStop stop) {
        return stop.cell().equals(CellStatus.OUTSIDE)
                ? stop.message() + "; nothing starts until cell:reset"
                : stop.message() + "; nothing starts in the cell " + stop.cell() + " until cell:reset " + stop.cell();
    }
}
