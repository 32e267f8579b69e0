package org.cellwright.jobs.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.guard.Operation;
import org.cellwright.api.marking.Mark;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkRequest;
import org.cellwright.api.marking.MarkingHead;
import org.jspecify.annotations.Nullable;

/**
 * One job's hold on its devices, and the gate through which all its work starts.
 *
 * <p>Starting and stopping share a lock, so work is either refused or handed over before the stop that then ends it.
 * What the guard asks takes no lock, because a device's thread must not wait.
 */
final class Hold {
    private record RunningMark(String head, Mark mark) {}

    private final Equipment equipment;
    private final Caller caller;
    private final Set<String> devices;
    private final CountDownLatch stopped = new CountDownLatch(1);
    private final Map<String, CompletableFuture<Void>> stops = new LinkedHashMap<>();
    private volatile @Nullable RunningMark latestMark;
    private @Nullable CompletableFuture<Void> inputWait;
    private boolean ended;

    Hold(Equipment equipment, Caller caller, Set<String> devices) {
        this.equipment = equipment;
        this.caller = caller;
        this.devices = devices;
    }

    Caller caller() {
        return caller;
    }

    Set<String> devices() {
        return devices;
    }

    boolean isStopped() {
        return stopped.getCount() == 0;
    }

    void checkNotStopped() {
        if (isStopped()) {
            throw new CellwrightException(Reason.STOPPED, "The job was stopped");
        }
    }

    /** A person may resume the job's paused mark. The head itself refuses a new mark meanwhile. */
    boolean resumes(Operation operation) {
        RunningMark running = latestMark;
        return running != null
                && operation.kind() == Operation.Kind.MARK
                && operation.device().equalsIgnoreCase(running.head())
                && running.mark().phase() == MarkPhase.PAUSED;
    }

    /** A new configuration can give a name to a device that this job neither holds nor would stop. */
    void checkHeld(String name, String device) {
        if (devices.stream().noneMatch(device::equalsIgnoreCase)) {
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
        latestMark = new RunningMark(head.name(), mark);
        return mark;
    }

    /** Waits for an input. A stop ends the wait even if the device does not answer. */
    void awaitInput(Supplier<CompletableFuture<Void>> wait) {
        CompletableFuture<Void> started;
        synchronized (this) {
            started = start(wait);
            inputWait = started;
        }
        try {
            started.join();
        } catch (CancellationException e) {
            checkNotStopped();
            throw e;
        }
    }

    void dwell(Duration length) {
        try {
            if (stopped.await(length.toNanos(), TimeUnit.NANOSECONDS)) {
                checkNotStopped();
            }
        } catch (InterruptedException e) {
            stop();
            checkNotStopped();
        }
    }

    synchronized void stop() {
        if (ended || isStopped()) {
            return;
        }
        stopped.countDown();
        for (String device : devices) {
            stops.put(device, stopDevice(device));
        }
        if (inputWait != null) {
            inputWait.cancel(false);
        }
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
        Map<String, CompletableFuture<Void>> asked;
        synchronized (this) {
            ended = true;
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
