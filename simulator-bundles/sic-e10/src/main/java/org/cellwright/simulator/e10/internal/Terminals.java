package org.cellwright.simulator.e10.internal;

import java.time.Duration;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.cellwright.simulator.SimClock;

/** The eight inputs and outputs, and the plate feed that may be wired to one of each. */
final class Terminals {
    static final int COUNT = 8;

    /** In real time, so that no speed-up hides the gap from a host that polls. */
    private static final Duration PLATE_CHANGE = Duration.ofMillis(600);

    private final Setup setup;
    private final SimClock clock;
    private final Configuration configuration;
    private final IntConsumer onInput;
    private int inputs;
    private int outputs;
    private int plates;
    private long outputChanges;

    /** Tells of each change of an input, by its number. */
    Terminals(Setup setup, SimClock clock, Configuration configuration, IntConsumer onInput) {
        this.configuration = configuration;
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

    long outputChanges() {
        return outputChanges;
    }

    /** The plate under the head, or 0. */
    int plate() {
        return setup.present() != 0 && input(setup.present()) ? plates : 0;
    }

    void setInput(int number, boolean on) {
        if (on == input(number)) {
            return;
        }
        if (number == setup.present() && on) {
            plates++;
        }
        inputs = on ? inputs | bit(number) : inputs & ~bit(number);
        onInput.accept(number);
    }

    /** The number that the inputs for file selection make, the lowest of them counting 1. */
    int selection() {
        int selection = 0;
        for (int number = COUNT; number >= 1; number--) {
            if (configuration.wiring.input(number) == Wiring.Input.FILE_SELECTION) {
                selection = 2 * selection + (input(number) ? 1 : 0);
            }
        }
        return selection;
    }

    /** An output that reports the controller's state is not the host's to switch on. */
    void setOutput(int number, boolean on) {
        if (on && configuration.wiring.output(number) != Wiring.Output.FREE) {
            return;
        }
        boolean released = number == setup.clamp() && output(number) && !on;
        outputChanges += on == output(number) ? 0 : 1;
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
