package org.cellwright.laserbridge.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.function.LongSupplier;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.Subscription;
import org.cellwright.api.equipment.Equipment;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.jspecify.annotations.Nullable;

/** The input that is on while the door is closed. One that cannot be read counts as open. Not thread-safe. */
final class Door implements AutoCloseable {
    /** A watched input is read every 50 ms, unless its controller is too busy to be asked. */
    private static final Duration STALE = Duration.ofSeconds(1);

    private final String line;
    private final Equipment equipment;
    private final StatusLight light;
    private final LongSupplier nanos;
    private @Nullable IoPort watched;
    private Subscription watch = () -> {};
    private Instant lastReading = Instant.MIN;
    private long noticed;

    Door(String line, Equipment equipment, StatusLight light, LongSupplier nanos) {
        this.line = line;
        this.equipment = equipment;
        this.light = light;
        this.nanos = nanos;
    }

    boolean is(LineStatus status) {
        return status.name().equalsIgnoreCase(line);
    }

    /** By what its port knows now. The port is looked up each time, since a new configuration replaces it. */
    boolean isClosed() {
        try {
            boolean closed = read();
            light.note("door", "");
            return closed;
        } catch (RuntimeException e) {
            light.note(
                    "door",
                    "the door counts as open: " + CellwrightException.from(e).getMessage());
            return false;
        }
    }

    @Override
    public void close() {
        watch.close();
    }

    private boolean read() {
        IoPort port = equipment.portOf(line);
        LineStatus status = port.line(line);
        if (status.direction() != LineStatus.Direction.INPUT) {
            throw new CellwrightException(Reason.MISCONFIGURED, "door: " + line + " is an output; name an input");
        }
        if (!port.equals(watched)) {
            watch.close();
            watch = port.watch();
            watched = port;
        }
        // Not the reading's age, which a step of the wall clock would falsify.
        if (!status.time().equals(lastReading)) {
            lastReading = status.time();
            noticed = nanos.getAsLong();
        }
        return status.value()
                .filter(value -> nanos.getAsLong() - noticed <= STALE.toNanos())
                .orElseThrow(() -> new CellwrightException(
                        Reason.LINK_LOST, line + " cannot be read; " + port.device() + " is offline or busy"));
    }
}
