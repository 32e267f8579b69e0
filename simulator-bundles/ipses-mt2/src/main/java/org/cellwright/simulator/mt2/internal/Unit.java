package org.cellwright.simulator.mt2.internal;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.cellwright.simulator.Once;
import org.cellwright.simulator.SimClock;

/** What the controller holds, and how it reports it. */
final class Unit {
    final Axis x;
    final Axis y;
    final List<Axis> axes;
    final Once<Duration> lateness = new Once<>(Duration.ZERO);
    final Once<Boolean> halfway = new Once<>(false);
    final Once<Axis.Mishap> mishap = new Once<>(Axis.Mishap.NONE);
    boolean output;
    int errors;
    long memoryWrites;
    long starts;
    long outputChanges;

    /** The power was off, and no reply has shown that to the host yet. */
    boolean restartUnseen;

    private final Hardware hardware;
    private int statusReads;

    Unit(Hardware hardware, SimClock clock) {
        this.hardware = hardware;
        x = new Axis("X", ErrorBit.X_AT_HOME, hardware, clock, this::raise);
        y = new Axis("Y", ErrorBit.Y_AT_HOME, hardware, clock, this::raise);
        axes = List.of(x, y);
    }

    void setOutput(boolean on) {
        outputChanges += on == output ? 0 : 1;
        output = on;
    }

    void raise(ErrorBit bit) {
        errors |= bit.mask();
    }

    /** The answer to U. */
    String readStatus() {
        // Bits 5 and 6 go through all four patterns.
        int junk = hardware.junk() ? (++statusReads & 3) << 5 : 0;
        int bits = junk | restingStatus() | (x.isRunning() || y.isRunning() ? 0x02 : 0);
        String reply = errors == 0 ? "%02X".formatted(bits) : "%02X,%02X".formatted(bits | 0x80, errors);
        if (hardware.readClears()) {
            errors = 0;
        }
        restartUnseen = false;
        return reply;
    }

    /** The status without the bits for running and for an error. */
    int restingStatus() {
        return (x.isKnown() && y.isKnown() ? 0x01 : 0)
                | (homeBit(x) ? 0x04 : 0)
                | (homeBit(y) ? 0x08 : 0)
                | (output ? 0x10 : 0);
    }

    /** The answer to W. */
    String readPositions() {
        restartUnseen = false;
        return hardware.singleHash() && !x.isKnown() && !y.isKnown() ? "#" : position(x) + "," + position(y);
    }

    void storeSpeeds() {
        axes.forEach(axis -> axis.storedSpeed = axis.speed);
        memoryWrites++;
    }

    void powerCycle() {
        axes.forEach(Axis::powerCycle);
        setOutput(false);
        errors = 0;
        restartUnseen = true;
    }

    private boolean homeBit(Axis axis) {
        return hardware.homeBits() == Hardware.HomeBits.SWITCH ? axis.isOnSwitch() : axis.isKnown();
    }

    private String position(Axis axis) {
        if (!axis.isKnown()) {
            return "#";
        }
        return hardware.padded() ? String.format(Locale.ROOT, "%+08d", axis.counter()) : Long.toString(axis.counter());
    }
}
