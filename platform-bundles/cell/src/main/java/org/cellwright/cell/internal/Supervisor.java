package org.cellwright.cell.internal;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Device;
import org.cellwright.api.device.DeviceListener;
import org.cellwright.api.device.DeviceStatus;
import org.cellwright.api.io.LineListener;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.marking.MarkListener;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.motion.AxisListener;
import org.cellwright.api.motion.AxisStatus;
import org.cellwright.api.text.Words;
import org.cellwright.cell.CellStop;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the cells, and stops one whose interlock opens. Its lock covers only work in memory, so no stop waits long. */
final class Supervisor implements LineListener, AxisListener, MarkListener, DeviceListener {
    private static final Logger LOG = LoggerFactory.getLogger(Supervisor.class);
    private static final Caller CALLER = Caller.named("cell");

    /** What a review found. A stop follows each change for the worse, and is not repeated while nothing changes. */
    private record Finding(boolean danger, boolean moving, boolean emergency) {
        /** A cell that has never been ready has nobody to tell that it is not. */
        static final Finding AT_FIRST = new Finding(true, false, false);
    }

    private final Supplier<Inventory> equipment;
    private final Latches latches;
    private final Audience audience;
    private final Clock clock;
    private final LongSupplier nanoTime;
    private final Map<String, Cell> byName = new TreeMap<>();
    private final Map<String, Finding> findings = new HashMap<>();
    private volatile List<Cell> cells = List.of();

    Supervisor(Supplier<Inventory> equipment, Latches latches, Audience audience, Clock clock, LongSupplier nanoTime) {
        this.equipment = equipment;
        this.latches = latches;
        this.audience = audience;
        this.clock = clock;
        this.nanoTime = nanoTime;
    }

    List<Cell> cells() {
        return cells;
    }

    synchronized void configure(CellFile file) {
        Cell before = byName.get(file.name());
        CellFile meant = before == null ? file : file.after(before.file());
        if (before == null || !before.file().equals(meant)) {
            Cell cell = new Cell(meant);
            cell.follow(equipment.get(), nanoTime);
            byName.put(file.name(), cell);
            publish(before);
            meant.problems()
                    .forEach(problem ->
                            LOG.warn("The cell {} is misconfigured: {}", Words.visible(file.name()), problem));
        }
    }

    synchronized void unconfigure(String name) {
        findings.remove(name);
        publish(byName.remove(name));
    }

    private void publish(@Nullable Cell replaced) {
        List<Cell> all = List.copyOf(byName.values());
        all.forEach(cell -> cell.compareWith(all.stream()
                .filter(other -> !other.equals(cell))
                .map(Cell::file)
                .toList()));
        cells = all;
        if (replaced != null) {
            replaced.close();
        }
        review();
    }

    /** Follows the equipment, and acts on what no event tells: a reading that has grown stale, a port that is gone. */
    synchronized void review() {
        Inventory inventory = cells.isEmpty() ? Inventory.EMPTY : equipment.get();
        for (Cell cell : cells) {
            cell.follow(inventory, nanoTime);
            judge(cell, inventory, Optional.empty(), Optional.empty());
        }
    }

    /** An event counts even if the input has closed again before it is heard. */
    @Override
    public synchronized void lineChanged(String device, LineStatus line) {
        if (line.direction() != LineStatus.Direction.INPUT) {
            return;
        }
        Optional<String> opened = line.value().orElse(false)
                ? Optional.empty()
                : Optional.of(
                        line.value().isPresent()
                                ? " is open: " + line.name() + " went off"
                                : " is not known to be closed: " + line.name() + " cannot be read");
        for (Cell cell : cells) {
            cell.interlocks().stream()
                    .filter(interlock -> interlock.isOn(line.name()))
                    .findFirst()
                    .ifPresent(interlock -> judge(
                            cell,
                            equipment.get(),
                            opened.map(how -> "interlock " + interlock.label() + how),
                            Optional.empty()));
        }
    }

    @Override
    public synchronized void statusChanged(String device, DeviceStatus status) {
        cells.stream()
                .filter(cell -> cell.file().names(device))
                .forEach(cell ->
                        judge(cell, equipment.get(), Optional.empty(), Inventory.emergencyStop(device, status)));
        review();
    }

    @Override
    public void axisChanged(String axis, AxisStatus status) {
        if (status.moving()) {
            reviewEndangered();
        }
    }

    @Override
    public void markChanged(String head, MarkRequest request, MarkPhase phase) {
        reviewEndangered();
    }

    /** Motion matters only to a cell that is in danger. A review of all at each move would cost cells times moves. */
    private synchronized void reviewEndangered() {
        List<Cell> endangered =
                cells.stream().filter(cell -> cell.danger().isPresent()).toList();
        if (!endangered.isEmpty()) {
            Inventory inventory = equipment.get();
            endangered.forEach(cell -> judge(cell, inventory, Optional.empty(), Optional.empty()));
        }
    }

    private void judge(Cell cell, Inventory inventory, Optional<String> opened, Optional<String> pressed) {
        List<String> devices = cell.file().devices();
        Optional<String> emergency = pressed.or(() -> emergencyStop(devices, inventory));
        Optional<String> danger = opened.or(cell::danger);
        Finding before = findings.getOrDefault(cell.name(), Finding.AT_FIRST);
        Finding now = new Finding(
                danger.isPresent(),
                danger.isPresent() && devices.stream().anyMatch(inventory::moves),
                emergency.isPresent());
        findings.put(cell.name(), now);
        boolean latched = latches.of(cell.name()).isPresent();
        if (emergency.isPresent() && !(before.emergency() && latched)) {
            trip(cell, Reason.EMERGENCY_STOP, emergency.get());
        } else if (danger.isPresent() && now.moving() && !(before.moving() && latched)) {
            trip(cell, Reason.INTERLOCK, danger.get());
        } else if (danger.isPresent() && !before.danger()) {
            // No stop is sent: on some controllers it would cost the position.
            audience.tell(new CellStop(cell.name(), devices, Reason.INTERLOCK, danger.get(), false, clock.instant()));
        }
    }

    private static Optional<String> emergencyStop(List<String> devices, Inventory inventory) {
        return devices.stream()
                .flatMap(device -> inventory.emergencyStop(device).stream())
                .findFirst();
    }

    private void trip(Cell cell, Reason cause, String why) {
        List<CompletableFuture<Void>> steps =
                stop(Map.of(cell.name(), cell.file().devices()), cause, why, CALLER);
        var unused = Halting.all(steps).exceptionally(thrown -> {
            LOG.warn(
                    "In the cell {}, {}",
                    cell.name(),
                    Words.visible(CellwrightException.from(thrown).getMessage()));
            return null;
        });
    }

    /** Latches cells, given with their devices, and only then stops these, so that nothing can start in between. */
    synchronized List<CompletableFuture<Void>> stop(
            Map<String, List<String>> which, Reason cause, String why, Caller caller) {
        Inventory inventory = equipment.get();
        List<CellStop> stops = which.entrySet().stream()
                .map(cell -> new CellStop(cell.getKey(), cell.getValue(), cause, why, true, clock.instant()))
                .toList();
        stops.forEach(latches::set);
        stops.forEach(audience::tell);
        List<Device> devices = stops.stream()
                .flatMap(stop -> stop.devices().stream())
                .flatMap(inventory::named)
                .distinct()
                .toList();
        List<CompletableFuture<Void>> steps = new ArrayList<>(Halting.stop(devices, caller));
        steps.add(latches.saveSoon());
        LOG.warn("Stopped {}: {}", Words.visible(String.join(", ", which.keySet())), Words.visible(why));
        return steps;
    }

    /** Under the lock, so that no stop falls between the look at the cause and the reset. */
    synchronized Optional<CellwrightException> resetUnlessCauseStands(String name) {
        Inventory inventory = equipment.get();
        Optional<CellwrightException> stands = cells.stream()
                .filter(cell -> cell.name().equalsIgnoreCase(name))
                .flatMap(cell -> emergencyStop(cell.file().devices(), inventory)
                        .map(why -> new CellwrightException(Reason.EMERGENCY_STOP, why + "; reset that device first"))
                        .or(() -> cell.notClosed(Optional.empty())
                                .map(why -> new CellwrightException(Reason.INTERLOCK, why)))
                        .stream())
                .findFirst()
                .map(refusal -> refusal.at("the cell " + name + " stays stopped"));
        if (stands.isEmpty()) {
            latches.clear(name);
        }
        return stands;
    }

    synchronized void close() {
        cells.forEach(Cell::close);
        cells = List.of();
    }
}
