package org.cellwright.jobs.internal.run;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.guard.Guard;
import org.cellwright.api.guard.Operation;

/** Which job holds which device. It keeps other callers off them, and a stopped job too. */
public final class Holds implements Guard {
    private final Map<String, Hold> byDevice = new ConcurrentHashMap<>();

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
        hold.devices().forEach(device -> byDevice.put(key(device), hold));
    }

    synchronized void release(Hold hold) {
        hold.devices().forEach(device -> byDevice.remove(key(device), hold));
    }

    private static String key(String device) {
        return device.toLowerCase(Locale.ROOT);
    }

    private static CellwrightException busy(String device, Hold hold) {
        return new CellwrightException(
                Reason.BUSY, device + " is held by " + hold.caller() + "; wait for its end, or stop it");
    }
}
