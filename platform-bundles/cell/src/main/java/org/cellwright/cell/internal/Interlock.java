package org.cellwright.cell.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.cellwright.api.io.IoPort;
import org.cellwright.api.io.LineStatus;
import org.cellwright.api.text.Words;
import org.cellwright.cell.InterlockStatus;
import org.jspecify.annotations.Nullable;

/** An input that must be on, followed by its name as devices come and go. */
final class Interlock implements AutoCloseable {
    private final String label;
    private final String input;
    private volatile @Nullable Sensor sensor;
    private volatile String missing = "it has not been looked for yet";

    private @Nullable List<String> searched;

    Interlock(String label, String input) {
        this.label = label;
        this.input = input;
    }

    String label() {
        return label;
    }

    boolean isOn(String line) {
        return input.equalsIgnoreCase(line);
    }

    /** From one thread at a time. */
    void follow(Inventory inventory, LongSupplier nanoTime) {
        Sensor present = sensor;
        if (present != null && inventory.ports().contains(present.port())) {
            present.follow(inventory);
            return;
        }
        close();
        List<String> inputs = new ArrayList<>();
        for (IoPort port : inventory.ports()) {
            for (LineStatus line : port.lines()) {
                if (line.direction() == LineStatus.Direction.INPUT) {
                    inputs.add(line.name());
                    if (isOn(line.name())) {
                        sensor = new Sensor(port, line.name(), inventory, nanoTime);
                        return;
                    }
                }
            }
        }
        // A suggestion is dear, and this comes at each review for as long as the input is away.
        if (!inputs.equals(searched)) {
            searched = inputs;
            missing = "there is no input " + Words.quote(input) + "; " + Words.suggest(input, inputs);
        }
    }

    InterlockStatus status() {
        return status(Optional.empty());
    }

    /** As it bears on the device that is about to move, if any. */
    InterlockStatus status(Optional<String> mover) {
        Sensor present = sensor;
        if (present == null) {
            return new InterlockStatus(label, input, InterlockStatus.State.UNKNOWN, true, missing);
        }
        Sensor.Verdict verdict = present.verdict(
                mover.filter(present.port().device()::equalsIgnoreCase).isPresent());
        boolean watched = present.isAlwaysReadable();
        String limit = watched
                ? ""
                : "only checked before each start: " + present.port().device() + " cannot be read while it works";
        return new InterlockStatus(
                label, input, verdict.state(), watched, verdict.why().isEmpty() ? limit : verdict.why());
    }

    /** Open or unknown, so that nothing may go on moving. */
    static boolean isBroken(InterlockStatus status) {
        return status.state() == InterlockStatus.State.OPEN || status.state() == InterlockStatus.State.UNKNOWN;
    }

    static String sentence(InterlockStatus status) {
        return "interlock " + status.label()
                + (status.state() == InterlockStatus.State.OPEN ? " is open: " : " is not known to be closed: ")
                + status.message();
    }

    @Override
    public void close() {
        Sensor present = sensor;
        sensor = null;
        if (present != null) {
            present.close();
        }
    }
}
