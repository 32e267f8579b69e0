package org.cellwright.driver.e10.internal;

import java.time.Duration;

/** The START button in slave mode, as a line. The controller reports only the press, so it stays on for a set time. */
final class StartButton {
    private final Duration pulse;
    private volatile long offAt = System.nanoTime();

    StartButton(Duration pulse) {
        this.pulse = pulse;
    }

    void press() {
        offAt = System.nanoTime() + pulse.toNanos();
    }

    boolean isOn() {
        return offAt - System.nanoTime() > 0;
    }
}
