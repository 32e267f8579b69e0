package org.cellwright.cell.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import org.cellwright.api.Subscription;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.marking.MarkPhase;
import org.cellwright.api.marking.MarkingHead;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.api.motion.MotionAxis;
import org.cellwright.cell.InterlockStatus;

/** One input on one port, and how far its last reading can be believed. Any thread may ask, and none waits. */
final class Sensor implements AutoCloseable {
    /** A watched input is read every 25 ms, between the other exchanges of its line. */
    static final Duration FRESH = Duration.ofMillis(500);

    static final Duration SILENT = Duration.ofSeconds(1);

    /** A reading, when it was first seen here, and whether its controller has been busy since. */
    private record Sample(LineStatus line, long seen, boolean outdated) {}

    /** The input's state, and the words for it. */
    record Verdict(InterlockStatus.State state, String why) {}

    private final IoPort port;
    private final String input;
    private final LongSupplier nanoTime;
    private final Subscription watch;
    private final AtomicReference<Sample> last;
    private volatile List<MarkingHead> heads = List.of();
    private volatile List<MotionAxis> deafAxes = List.of();

    /** Ages are measured with nanoTime, so that setting the server's clock neither stops a cell nor hides a silence. */
    Sensor(IoPort port, String input, Inventory inventory, LongSupplier nanoTime) {
        this.port = port;
        this.input = input;
        this.nanoTime = nanoTime;
        // The reading that is there already may be of any age.
        this.last = new AtomicReference<>(new Sample(port.line(input), nanoTime.getAsLong(), true));
        this.watch = port.watch();
        follow(inventory);
    }

    IoPort port() {
        return port;
    }

    /** A controller that cannot be asked for its position announces the end of a move, and hears nothing until then. */
    void follow(Inventory inventory) {
        heads = inventory.headsOf(port.device()).toList();
        deafAxes = inventory
                .axesOf(port.device())
                .filter(axis -> !axis.capabilities().contains(AxisCapability.READ_POSITION))
                .toList();
    }

    boolean isAlwaysReadable() {
        return heads.isEmpty() && deafAxes.isEmpty();
    }

    /**
     * For the next leg of a move on the input's own controller, a recent reading is enough: it was taken between two
     * legs, while the axes still count as moving.
     */
    Verdict verdict(boolean ownMove) {
        Sample sample = last.updateAndGet(this::next);
        Optional<Boolean> value = sample.line().value();
        Duration age = Duration.ofNanos(nanoTime.getAsLong() - sample.seen());
        if (value.isEmpty()) {
            return new Verdict(
                    InterlockStatus.State.UNKNOWN, input + " cannot be read; see the state of " + port.device());
        }
        if (!value.get()) {
            return new Verdict(InterlockStatus.State.OPEN, input + " is off");
        }
        if ((ownMove || !sample.outdated()) && age.compareTo(FRESH) <= 0) {
            return new Verdict(InterlockStatus.State.CLOSED, "");
        }
        // If one that may be busy is in fact silent, its driver finds that out and the value becomes unknown.
        return isAlwaysReadable() && age.compareTo(SILENT) > 0
                ? new Verdict(InterlockStatus.State.UNKNOWN, port.device() + " has stopped answering for " + input)
                : new Verdict(
                        InterlockStatus.State.UNREAD, input + " cannot be read while " + port.device() + " is busy");
    }

    private Sample next(Sample before) {
        // In this order: a reading that was there before the controller was seen busy cannot be from after its work.
        LineStatus line = port.line(input);
        boolean busy = isBusy();
        return line.equals(before.line())
                ? new Sample(line, before.seen(), busy || before.outdated())
                : new Sample(line, nanoTime.getAsLong(), busy);
    }

    private boolean isBusy() {
        return heads.stream()
                        .anyMatch(head -> head.phase()
                                .filter(phase -> phase != MarkPhase.PREPARING)
                                .isPresent())
                || deafAxes.stream().anyMatch(axis -> axis.status().moving());
    }

    @Override
    public void close() {
        watch.close();
    }
}
