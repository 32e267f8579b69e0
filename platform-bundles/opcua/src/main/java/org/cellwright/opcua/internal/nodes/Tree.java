package org.cellwright.opcua.internal.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.cell.Cells;
import org.cellwright.opcua.internal.model.Branch;
import org.cellwright.opcua.internal.model.Calls;
import org.cellwright.opcua.internal.model.Group;
import org.cellwright.opcua.internal.model.Polls;
import org.cellwright.opcua.internal.model.Services;

/** All nodes, and what they remember. It outlives a change of the server's settings. */
public final class Tree {
    private final Services services;
    private final Calls calls;
    private final Polls polls;
    private final JobBoard board;
    private final CellNodes cells;
    private final JobNodes jobs;
    private final StationNodes station;

    /** {@code changed} hears of a change that no listener of the platform's does, and returns at once. */
    public Tree(Services services, Executor background, Runnable changed) {
        this.services = services;
        calls = new Calls(services, changed);
        polls = new Polls(System::nanoTime, changed);
        board = new JobBoard(services, background, changed);
        Resets resets = new Resets(new Backlog(background));
        cells = new CellNodes(services, background, resets, changed);
        jobs = new JobNodes(services, board, background, new Backlog(background));
        station = new StationNodes(services, calls, resets);
    }

    public Calls calls() {
        return calls;
    }

    /** The objects that are always there. */
    public List<Group> roots() {
        return List.of(
                Group.of(DeviceNodes.FOLDER),
                Group.of(AxisNodes.FOLDER),
                Group.of(LineNodes.FOLDER),
                Group.of(HeadNodes.FOLDER),
                Group.of(CellNodes.FOLDER),
                jobs.folder(),
                station.group());
    }

    /** The objects that there are now, from cached lists. */
    public List<Branch> branches() {
        List<Branch> all = new ArrayList<>();
        services.find(Equipment.class).ifPresent(equipment -> {
            equipment.devices().stream()
                    .map(new DeviceNodes(services, calls, polls)::branch)
                    .forEach(all::add);
            equipment.axes().stream()
                    .map(new AxisNodes(services, calls)::branch)
                    .forEach(all::add);
            equipment.ioPorts().stream()
                    .flatMap(new LineNodes(services, calls, polls)::branches)
                    .forEach(all::add);
            equipment.heads().stream()
                    .map(new HeadNodes(services, calls)::branch)
                    .forEach(all::add);
        });
        services.find(Cells.class)
                .ifPresent(known -> known.list().stream().map(cells::branch).forEach(all::add));
        jobs.branches().forEach(all::add);
        return all;
    }

    /** Asks for what does not report by itself. It waits for nothing. */
    public void poll() {
        polls.ask();
        board.review();
    }

    /** These sessions have ended. */
    public void leave(Predicate<String> sessions) {
        cells.leave(sessions);
    }
}
