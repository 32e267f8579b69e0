package org.cellwright.simulator.e10.internal;

import java.time.Duration;
import java.util.stream.IntStream;
import org.cellwright.simulator.SimClock;

/** The eight inputs and outputs, and the plate feed that may be wired to one of each. */
final class Terminals {
    static final int COUNT = 8;

    /** In real time, so that no speed-up hides the gap from a host that polls. */
    private static final Duration PLATE_CHANGE = Duration.ofMillis(600);

    private final Setup setup;
    private final SimClock clock;
    private final Runnable onInput;
    private int inputs;
    private int outputs;
    private int plates;

    Terminals(Setup setup, SimClock clock, Runnable onInput) {
        this.setup = setup;
        this.clock = clock;
        this.onInput = onInput;
        if (setup.present() != 0) {
            plates = 1;
            inputs = bit(setup.present());
        }
    }

    int inputs() {
        return inputs;
    }

    boolean input(int number) {
        return (inputs & bit(number)) != 0;
    }

    boolean output(int number) {
        return (outputs & bit(number)) != 0;
    }

    /** The plate under the head, or 0. */
    int plate() {
        return setup.present() != 0 && input(setup.present()) ? plates : 0;
    }

    void setInput(int number, boolean on) {
        if (number == setup.present() && on && !input(number)) {
            plates++;
        }
        inputs = on ? inputs | bit(number) : inputs & ~bit(number);
        onInput.run();
    }

    void setOutput(int number, boolean on) {
        boolean released = number == setup.clamp() && output(number) && !on;
        outputs = on ? outputs | bit(number) : outputs & ~bit(number);
        if (released && plate() != 0) {
            setInput(setup.present(), false);
            clock.afterReal(PLATE_CHANGE, () -> setInput(setup.present(), true));
        }
    }

    void dropOutputs() {
        IntStream.rangeClosed(1, COUNT).forEach(number -> setOutput(number, false));
    }

    private static int bit(int number) {
        return 1 << (number - 1);
    }
}
