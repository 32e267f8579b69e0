package org.cellwright.jobs.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Departure;
import org.cellwright.api.text.Durations;
import org.cellwright.cell.CellStop;

/** The devices that want to leave under one job, and whether the job lets them. What a guard asks takes no lock. */
final class Handover {
    /** {@code ready} is completed by the job, or cancelled by a device that waits no longer. */
    private record Leaver(Departure departure, CompletableFuture<Void> ready, boolean hasInterlock) {}

    private final List<Leaver> leavers = new CopyOnWriteArrayList<>();
    private volatile CompletableFuture<Void> wanted = new CompletableFuture<>();
    private volatile boolean working = true;

    /** The future completes when the job can do without the device. */
    synchronized CompletableFuture<Void> announce(Departure departure, boolean hasInterlock) {
        Leaver leaver = new Leaver(departure, new CompletableFuture<>(), hasInterlock);
        leavers.add(leaver);
        wanted.complete(null);
        if (!working) {
            letGo();
        }
        return leaver.ready();
    }

    /** Completes when a device wants to leave. */
    CompletableFuture<Void> wanted() {
        return wanted;
    }

    /** Those announced since the job last took up its work. */
    List<Departure> departures() {
        return leavers.stream().map(Leaver::departure).toList();
    }

    /** From now on the job does nothing with its devices. */
    synchronized void letGo() {
        working = false;

        leavers.forEach(leaver -> leaver.ready().complete(null));
    }

    /** Takes up the work again, unless more departures than these have been announced. */
    synchronized boolean takeUp(List<Departure> seen) {
        if (leavers.size() != seen.size()) {
            return false;
        }
        leavers.clear();
        wanted = new CompletableFuture<>();
        working = true;

        return true;
    }

    /** Whether this only says that an interlock's device has gone, as the job allowed it to. The stop's time is
     * no guide, since the wall clock can jump; one that is heard after the device is back ends the job. */
    synchronized boolean explains(CellStop stop) {
        return !stop.latched()
                && stop.cause() == Reason.INTERLOCK
                && !working
                && leavers.stream().anyMatch(Leaver::hasInterlock);
    }

    /** A part must not go on with the successor of a device that did not wait for it: its clamp may have let go. */
    Optional<CellwrightException> overrun() {
        return leavers.stream()
                .filter(leaver -> working && leaver.ready().isCancelled())
                .map(Leaver::departure)
                .findFirst()
                .map(left -> new CellwrightException(
                        Reason.STOPPED,
                        left.device() + " has left, since " + left.cause() + ", and the part did not end within "
                                + Durations.format(left.patience())));
    }
}
