package org.cellwright.cell.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.cellwright.api.text.Words;
import org.cellwright.cell.InterlockStatus;

/** A cell's file, its live interlocks, and what the last review found. */
final class Cell implements AutoCloseable {
    private final CellFile file;
    private final List<Interlock> interlocks;

    /** What only the other cells and the equipment show. */
    private volatile List<String> clashes = List.of();

    private volatile List<String> absences = List.of();

    Cell(CellFile file) {
        this.file = file;
        this.interlocks = file.interlocks().entrySet().stream()
                .map(entry -> new Interlock(entry.getKey(), entry.getValue()))
                .toList();
    }

    CellFile file() {
        return file;
    }

    String name() {
        return file.name();
    }

    List<Interlock> interlocks() {
        return interlocks;
    }

    void compareWith(List<CellFile> others) {
        List<String> found = new ArrayList<>();
        for (CellFile other : others) {
            if (other.name().equalsIgnoreCase(name())) {
                found.add("another file names the cell " + other.name() + "; keep one");
            }
            file.devices().stream()
                    .filter(other::names)
                    .forEach(device -> found.add(
                            "devices: " + device + " is also in the cell " + other.name() + "; keep it in one"));
        }
        clashes = found;
    }

    void follow(Inventory inventory, LongSupplier nanoTime) {
        absences = file.devices().stream()
                .filter(device -> inventory.named(device).findAny().isEmpty())
                .map(device -> "devices: there is no device " + Words.quote(device) + "; "
                        + Words.suggest(device, inventory.names()))
                .toList();
        interlocks.forEach(interlock -> interlock.follow(inventory, nanoTime));
    }

    /** A name that fits no device may be a slip for one that is now in no cell. */
    boolean namesAnAbsentDevice() {
        return !absences.isEmpty();
    }

    Optional<String> misconfiguration() {
        return describe(Stream.of(file.problems(), clashes, absences)
                .flatMap(List::stream)
                .toList());
    }

    /** Why nothing may go on moving. A wrong file counts, since it may have lost an interlock. */
    Optional<String> danger() {
        return interlocks.stream()
                .map(Interlock::status)
                .filter(Interlock::isBroken)
                .map(Interlock::sentence)
                .findFirst()
                .or(() -> describe(file.problems()));
    }

    /** Why an interlock lets nothing start, or not a move of this device. */
    Optional<String> notClosed(Optional<String> mover) {
        return interlocks.stream()
                .map(interlock -> interlock.status(mover))
                .filter(status -> status.state() != InterlockStatus.State.CLOSED)
                .min(Comparator.comparing(status -> !Interlock.isBroken(status)))
                .map(Interlock::sentence);
    }

    private Optional<String> describe(List<String> problems) {
        return problems.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "cellwright.cell-" + Words.visible(name()) + ".cfg is wrong: " + String.join("; ", problems));
    }

    @Override
    public void close() {
        interlocks.forEach(Interlock::close);
    }
}
