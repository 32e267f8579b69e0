package org.cellwright.jobs.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Departure;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.cell.Cells;
import org.cellwright.cell.InterlockStatus;
import org.jspecify.annotations.Nullable;

/**
 * One job's hold on its devices, and the gate through which all its work starts.
 *
 * <p>Starting and stopping share a lock, so work is either refused or handed over before the stop that then ends it.
 * What the guard asks takes no lock, because a device's thread must not wait.
 */
final class Hold {
    private final Equipment equipment;
    private final Cells cells;
    private final Handover handover = new Handover();
    private final Caller caller;
    private final Set<String> devices;
    private final Map<String, CompletableFuture<Void>> stops = new LinkedHashMap<>();
    private final Map<String, Mark> latestMarks = new ConcurrentHashMap<>();
    private final List<CompletableFuture<?>> waits = new ArrayList<>();
    private volatile @Nullable CellwrightException stopCause;
    private volatile @Nullable CellwrightException fence;
    private volatile @Nullable CellwrightException haltCause;
    private boolean ended;

    Hold(Cell cell, Caller caller, Set<String> devices) {
        this.equipment = cell.equipment();
        this.cells = cell.cells();

        this.caller = caller;
        this.devices = devices;
    }

    Caller caller() {
        return caller;
    }

    Set<String> devices() {
        return devices;
    }

    Handover handover() {
        return handover;
    }

    /** The future completes when the job can do without the device, at once if it never needed it. */
    CompletableFuture<Void> deviceLeaving(Departure departure) {
        boolean hasInterlock = interlocks().anyMatch(interlock -> isOn(interlock.input(), departure.device()));
        return hasInterlock || holds(departure.device())
                ? handover.announce(departure, hasInterlock)
                : CompletableFuture.completedFuture(null);
    }

    /** Those of its devices' cells. They may be read by a device that the job does not hold. */
    Stream<InterlockStatus> interlocks() {
        return cells.list().stream()
                .filter(cell -> cell.devices().stream().anyMatch(this::holds))
                .flatMap(cell -> cell.interlocks().stream());
    }

    private boolean isOn(String input, String device) {
        try {
            return equipment.portOf(input).device().equalsIgnoreCase(device);
        } catch (CellwrightException gone) {
            return false;
        }
    }

    private boolean holds(String device) {
        return devices.stream().anyMatch(device::equalsIgnoreCase);
    }

    Optional<CellwrightException> stopCause() {
        return Optional.ofNullable(stopCause).or(() -> Optional.ofNullable(fence));
    }

    /** Lets nothing more start, ahead of the {@link #stop} that follows on another thread. It takes no lock. */
    void fence(CellwrightException cause) {
        fence = cause;
    }

    void checkNotStopped() {
        CellwrightException cause = stopCause().orElse(null);
        if (cause != null) {
            throw new CellwrightException(cause.reason(), cause.getMessage());
        } else if (haltCause != null) {
            throw new CellwrightException(Reason.STOPPED, "Another branch has failed");
        }
        handover.overrun().ifPresent(overrun -> {
            throw overrun;
        });
    }

    /** A person may resume the job's paused mark. The head itself refuses a new mark meanwhile. */
    boolean resumes(Operation operation) {
        Mark mark = latestMarks.get(operation.device().toLowerCase(Locale.ROOT));
        return mark != null && operation.kind() == Operation.Kind.MARK && mark.phase() == MarkPhase.PAUSED;
    }

    /** A new configuration can give a name to a device that this job neither holds nor would stop. */
    void checkHeld(String name, String device) {
        if (!holds(device)) {
            throw new CellwrightException(
                    Reason.MISCONFIGURED, name + " has moved to the device " + device + "; start the job again");
        }
    }

    synchronized <T> T start(Supplier<T> work) {
        checkNotStopped();
        return work.get();
    }

    synchronized Mark startMark(MarkingHead head, MarkRequest request) {
        Mark mark = start(() -> head.as(caller).mark(request));
        latestMarks.put(head.name().toLowerCase(Locale.ROOT), mark);
        return mark;
    }

    /** Waits for something that moves nothing. A stop cancels the wait, even if the device does not answer. */
    <T> T await(Supplier<CompletableFuture<T>> wait) {
        CompletableFuture<T> started;
        synchronized (this) {
            started = start(wait);
            waits.removeIf(CompletableFuture::isDone);
            waits.add(started);
        }
        try {
            return started.join();
        } catch (CancellationException e) {
            checkNotStopped();
            throw e;
        }
    }

    void dwell(Duration length) {
        await(() -> new CompletableFuture<Boolean>().completeOnTimeout(true, length.toNanos(), TimeUnit.NANOSECONDS));
    }

    /** Ends the job. An interlock or an emergency stop explains more than the plain stop that it causes. */
    synchronized void stop(CellwrightException cause) {
        CellwrightException earlier = stopCause;
        if (!ended && (earlier == null || (earlier.reason() == Reason.STOPPED && cause.reason() != Reason.STOPPED))) {
            stopCause = cause;
            if (earlier == null) {
                stopAll();
            }
        }
    }

    /** Stops all work because a branch has failed, until {@link #lift}. Returns the first such failure. */
    synchronized CellwrightException halt(CellwrightException failure) {
        CellwrightException earlier = haltCause;
        if (earlier != null) {
            return earlier;
        }
        haltCause = failure;
        if (stopCause == null) {
            stopAll();
        }
        return failure;
    }

    /** Once every branch has ended: waits for the stops of a halt, and lets work start again. */
    void lift() {
        if (haltCause != null) {
            awaitStops();
            haltCause = null;
        }
    }

    private void stopAll() {
        for (String device : devices) {
            stops.put(device, stopDevice(device));
        }
        waits.forEach(wait -> wait.cancel(false));
    }

    private CompletableFuture<Void> stopDevice(String device) {
        try {
            return equipment.device(device).as(caller).stop();
        } catch (RuntimeException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    /** Waits for the devices' stops and returns their failures. A later stop leaves the devices' next user alone. */
    List<CellwrightException> end() {
        synchronized (this) {
            ended = true;
        }
        return awaitStops();
    }

    private List<CellwrightException> awaitStops() {
        Map<String, CompletableFuture<Void>> asked;
        synchronized (this) {
            asked = new LinkedHashMap<>(stops);
        }
        List<CellwrightException> failures = new ArrayList<>();
        asked.forEach((device, stop) -> {
            try {
                stop.join();
            } catch (RuntimeException e) {
                failures.add(CellwrightException.from(e).at("Stopping " + device + " failed"));
            }
        });
        return failures;
    }
}
