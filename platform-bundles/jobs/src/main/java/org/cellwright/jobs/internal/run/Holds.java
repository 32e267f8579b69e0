package org.cellwright.jobs.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.cellwright.api.Caller;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.device.Departure;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.guard.Operation;

/** Which job holds which device. It keeps other callers off them, and a stopped job too. */
public final class Holds implements Guard {
    private final Map<String, Hold> byDevice = new ConcurrentHashMap<>();
    private final List<Departure> leaving = new ArrayList<>();
    private final Stops stops = new Stops();
    private final Duration comebackPatience;

    public Holds() {
        this(Duration.ofMinutes(2));
    }

    /** @param comebackPatience how long a job waits for a device that has left */
    public Holds(Duration comebackPatience) {
        this.comebackPatience = comebackPatience;
    }

    Duration comebackPatience() {
        return comebackPatience;
    }

    @Override
    public void check(Operation operation) {
        Hold hold = byDevice.get(key(operation.device()));
        if (hold == null) {
            return;
        }
        if (operation.caller().equals(hold.caller())) {
            hold.checkNotStopped();
        } else if (!hold.resumes(operation)) {
            throw busy(operation.device(), hold);
        }
    }

    @Override
    public void stopping(String device, Caller caller) {
        if (of(device).filter(hold -> hold.caller().equals(caller)).isPresent()) {
            return;
        }
        String why = device + " was stopped by " + caller;
        // In this order, a job that is just starting either finds the stop or is found here.
        stops.note(device, why);
        of(device).ifPresent(hold -> hold.fence(new CellwrightException(Reason.STOPPED, why)));
    }

    public Stops stops() {
        return stops;
    }

    Optional<Hold> of(String device) {
        return Optional.ofNullable(byDevice.get(key(device)));
    }

    void checkFree(Set<String> devices) {
        for (String device : devices) {
            Hold hold = byDevice.get(key(device));
            if (hold != null) {
                throw busy(device, hold);
            }
        }
    }

    synchronized void take(Hold hold) {
        checkFree(hold.devices());
        // These did not wait for this job, which lets them go before its first part.
        leaving.removeIf(departure -> departure.over().toCompletableFuture().isDone());
        for (Departure departure : leaving) {
            var unused = hold.deviceLeaving(departure);
        }
        hold.devices().forEach(device -> byDevice.put(key(device), hold));
    }

    /** The future completes when every job can do without the device. Cancelling it tells those that cannot. */
    synchronized CompletableFuture<Void> deviceLeaving(Departure departure) {
        leaving.removeIf(earlier -> earlier.over().toCompletableFuture().isDone());
        leaving.add(departure);
        CompletableFuture<?>[] each = byDevice.values().stream()
                .distinct()
                .map(hold -> hold.deviceLeaving(departure))
                .toArray(CompletableFuture<?>[]::new);
        CompletableFuture<Void> all = CompletableFuture.allOf(each);
        var unused = all.whenComplete((ready, cancelled) -> Stream.of(each).forEach(late -> late.cancel(false)));
        return all;
    }

    synchronized void release(Hold hold) {
        hold.devices().forEach(device -> byDevice.remove(key(device), hold));
        hold.handover().letGo();
    }

    private static String key(String device) {
        return device.toLowerCase(Locale.ROOT);
    }

    private static CellwrightException busy(String device, Hold hold) {
        return new CellwrightException(
                Reason.BUSY, device + " is held by " + hold.caller() + "; wait for its end, or stop it");
    }
}
