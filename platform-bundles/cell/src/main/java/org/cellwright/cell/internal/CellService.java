package org.cellwright.cell.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.cell.CellStatus;
import org.cellwright.cell.CellStop;
import org.cellwright.cell.Cells;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The cells as callers see them. */
final class CellService implements Cells {
    private static final Logger LOG = LoggerFactory.getLogger(CellService.class);

    private final Supervisor supervisor;
    private final Latches latches;
    private final Gate gate;
    private final Supplier<Inventory> equipment;

    CellService(Supervisor supervisor, Latches latches, Gate gate, Supplier<Inventory> equipment) {
        this.supervisor = supervisor;
        this.latches = latches;
        this.gate = gate;
        this.equipment = equipment;
    }

    @Override
    public List<CellStatus> list() {
        List<Cell> cells = supervisor.cells();
        List<CellStatus> list = new ArrayList<>();
        cells.forEach(cell -> list.add(
                describe(cells, cell.name(), Optional.of(cell), cell.file().devices())));
        // Deleting a cell's file does not reset it.
        latches.all().stream()
                .filter(stop -> !stop.cell().equals(CellStatus.OUTSIDE)
                        && cells.stream().noneMatch(cell -> cell.name().equalsIgnoreCase(stop.cell())))
                .forEach(stop -> list.add(describe(cells, stop.cell(), Optional.empty(), stop.devices())));
        List<String> outside = outside(cells);
        if (!outside.isEmpty() || latches.of(CellStatus.OUTSIDE).isPresent()) {
            list.add(describe(cells, CellStatus.OUTSIDE, Optional.empty(), outside));
        }
        return list;
    }

    private CellStatus describe(List<Cell> all, String name, Optional<Cell> cell, List<String> devices) {
        Optional<CellStop> stop = gate.stopOf(name, devices);
        Optional<Gate.Refusal> refusal = Gate.refusal(all, cell, stop, Optional.empty());
        return new CellStatus(
                name,
                refusal.map(Gate.Refusal::state).orElse(CellStatus.State.READY),
                refusal.map(Gate.Refusal::sentence).orElse(""),
                devices,
                cell.stream()
                        .flatMap(each -> each.interlocks().stream())
                        .map(Interlock::status)
                        .toList(),
                stop);
    }

    private List<String> outside(List<Cell> cells) {
        Set<String> inside = cells.stream()
                .flatMap(cell -> cell.file().devices().stream())
                .map(Inventory::key)
                .collect(Collectors.toSet());
        return equipment.get().names().stream()
                .filter(device -> !inside.contains(Inventory.key(device)))
                .toList();
    }

    @Override
    public CellStatus status(String cell) {
        List<CellStatus> all = list();
        List<String> names = all.stream()
                .map(CellStatus::name)
                .filter(name -> !name.equals(CellStatus.OUTSIDE))
                .toList();
        return all.stream()
                .filter(status -> status.name().equalsIgnoreCase(cell))
                .findFirst()
                .orElseThrow(() -> new CellwrightException(
                        Reason.NOT_FOUND, "there is no cell " + Words.quote(cell) + "; " + Words.suggest(cell, names)));
    }

    @Override
    public void checkStart(String device) {
        gate.checkStart(device, false);
    }

    @Override
    public CompletableFuture<Void> stop(String cell, Caller caller) {
        CellStatus status;
        try {
            status = status(cell);
        } catch (CellwrightException unknown) {
            return stopAllFor(unknown, caller);
        }
        // A cell whose file is wrong may mean more devices than it can name.
        boolean vague = supervisor.cells().stream()
                .filter(each -> each.name().equals(status.name()))
                .anyMatch(each -> each.file().vague() || each.namesAnAbsentDevice());
        List<String> devices = new ArrayList<>(status.devices());
        if (vague) {
            devices.addAll(outside(supervisor.cells()));
        }
        return stop(Map.of(status.name(), devices), caller);
    }

    /** Whoever mistypes a name in a hurry still wants something stopped. */
    private CompletableFuture<Void> stopAllFor(CellwrightException unknown, Caller caller) {
        return stopAll(caller).handle((done, thrown) -> {
            throw new CellwrightException(
                    Reason.NOT_FOUND,
                    "everything was stopped, since " + unknown.getMessage()
                            + (thrown == null
                                    ? ""
                                    : " Also, "
                                            + CellwrightException.from(thrown).getMessage()),
                    true);
        });
    }

    @Override
    public CompletableFuture<Void> stopAll(Caller caller) {
        List<Cell> cells = supervisor.cells();
        Map<String, List<String>> all = new LinkedHashMap<>();
        cells.forEach(cell -> all.put(cell.name(), cell.file().devices()));
        all.put(CellStatus.OUTSIDE, outside(cells));
        return stop(all, caller);
    }

    private CompletableFuture<Void> stop(Map<String, List<String>> which, Caller caller) {
        String why = "cell:stop was given" + (caller.equals(Caller.ANONYMOUS) ? "" : " by " + caller.name());
        return Halting.all(supervisor.stop(which, Reason.STOPPED, why, caller));
    }

    @Override
    public void reset(String cell, Caller caller) {
        CellStatus status = status(cell);
        String name = status.name();
        reset(latches.of(name).stream().toList(), caller);
        gate.stopOf(name, status.devices()).ifPresent(other -> {
            throw new CellwrightException(
                    other.cause(),
                    "devices of " + name + " were stopped as part of " + other.cell()
                            + "; use cell:reset with no name");
        });
    }

    @Override
    public void resetAll(Caller caller) {
        reset(latches.all(), caller);
    }

    private void reset(List<CellStop> stops, Caller caller) {
        List<CellwrightException> refusals = new ArrayList<>();
        for (CellStop stop : stops) {
            supervisor
                    .resetUnlessCauseStands(stop.cell())
                    .ifPresentOrElse(
                            refusals::add,
                            () -> LOG.info(
                                    "{} was reset by {}", Words.visible(stop.cell()), Words.visible(caller.name())));
        }
        if (refusals.size() < stops.size()) {
            latches.save();
        }
        if (!refusals.isEmpty()) {
            throw new CellwrightException(
                    refusals.get(0).reason(),
                    refusals.stream().map(CellwrightException::getMessage).collect(Collectors.joining("; ")));
        }
    }
}
