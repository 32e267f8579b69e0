package org.cellwright.itests.endurance.inside;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.cell.Cells;

/** A stop from outside, and what may no longer happen once its future has completed. */
record Stop(Workplace cell, Collection<Witness> stopped, long over, boolean succeeded) {

    /** Stops one device or its whole cell; empty if the server has nothing of that name just now. */
    static Optional<Stop> ofDeviceOrCell(Server server, Workplace cell, Witness witness, boolean whole) {
        try {
            return Optional.of(
                    whole
                            ? make(
                                    server,
                                    cell,
                                    cell.witnesses(),
                                    "cell stop",
                                    () -> server.get(Cells.class).stop(cell.name(), Caller.ANONYMOUS))
                            : make(
                                    server,
                                    cell,
                                    List.of(witness),
                                    "device stop",
                                    server.get(Equipment.class).device(witness.device)::stop));
        } catch (CellwrightException away) {
            return Optional.empty();
        }
    }

    static Stop make(
            Server server,
            Workplace cell,
            Collection<Witness> stopped,
            String kind,
            Supplier<CompletableFuture<Void>> order) {
        String subject = stopped.size() == 1 ? stopped.iterator().next().device : cell.name();
        server.diary().note(subject, kind);
        AtomicLong over = new AtomicLong();
        CompletableFuture<Void> atRest = order.get().whenComplete((done, failure) -> over.set(System.nanoTime()));
        server.tally().operation(kind);
        boolean succeeded = server.end(subject, kind, atRest).isEmpty();
        for (Witness witness : stopped) {
            Invariant.NO_MOTION_AFTER_A_STOP.require(
                    !succeeded || !witness.look().moves(),
                    () -> witness.device + " moves, although the " + kind + " has succeeded");
            if (server.plan().sabotage() == Sabotage.START_AFTER_STOP && witness.family == Family.SMS60) {
                witness.forge("GO1\r");
            }
        }
        return new Stop(cell, stopped, over.get(), succeeded);
    }

    /** To be called before new work is asked for. */
    void checkNothingStarted() {
        for (Witness witness : stopped) {
            // Over TCP an earlier start may still have been on its way, unless the stop itself was answered.
            boolean certain = !cell.isOnTcp() || (succeeded && witness.family.isPolled());
            Invariant.NO_MOTION_AFTER_A_STOP.require(
                    !certain || !witness.hasStartedSince(over),
                    () -> witness.device + " got a start after the stop was over");
        }
    }
}
