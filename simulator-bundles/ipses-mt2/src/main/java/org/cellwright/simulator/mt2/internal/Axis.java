package org.cellwright.simulator.mt2.internal;

import java.time.Duration;
import java.util.function.Consumer;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Slide;

/** One motor and its slide. The home switch is active at physical position 0 and below. */
final class Axis {
    /** Months away at the highest speed, and within the clock's reach at the lowest. */
    private static final long ENDLESS = 10_000_000_000L;

    private static final Duration TOUCH = Duration.ofMillis(200);

    /** What goes wrong in a search for the home switch. */
    enum Mishap {
        NONE,
        TOUCH,
        FAIL
    }

    final String name;
    int speed;
    int storedSpeed;
    int holdingCurrent;

    private final Hardware hardware;
    private final Slide slide;
    private final ErrorBit blocked;
    private final Consumer<ErrorBit> errors;
    private long origin;
    private boolean known;
    private boolean busy;
    private boolean running;
    private boolean touching;

    Axis(String name, ErrorBit blocked, Hardware hardware, SimClock clock, Consumer<ErrorBit> errors) {
        this.name = name;
        this.blocked = blocked;
        this.hardware = hardware;
        this.errors = errors;
        slide = new Slide(clock, hardware.start());
        origin = hardware.start();
        speed = hardware.speed();
        storedSpeed = speed;
    }

    long position() {
        return slide.position();
    }

    long counter() {
        return position() - origin;
    }

    boolean isKnown() {
        return known && counter() >= Hardware.LOWEST && counter() <= Hardware.HIGHEST;
    }

    /** From accepting a motion to its end. */
    boolean isBusy() {
        return busy;
    }

    /** What the status says, which lags behind {@link #isBusy} after a late start. */
    boolean isRunning() {
        return running;
    }

    boolean isOnSwitch() {
        return touching || position() <= 0;
    }

    void setCounter(long value) {
        known = isKnown() || hardware.setMakesKnown();
        origin = position() - value;
    }

    void moveBy(long distance, Duration late) {
        long target = position() + distance;
        boolean stopsAtSwitch = hardware.jumper() && distance < 0 && target < (hardware.errorAtZero() ? 1 : 0);
        long end = stopsAtSwitch ? Math.min(0, position()) : target;
        start(
                late,
                () -> slide.moveTo(end, speed, () -> {
                    stop();
                    if (stopsAtSwitch) {
                        errors.accept(blocked);
                    }
                }));
    }

    void runEndlessly(int direction, Duration late) {
        moveBy(direction * ENDLESS, late);
    }

    void home(Mishap mishap, Duration late) {
        start(late, () -> {
            known &= !hardware.homingForgets();
            switch (mishap) {
                case NONE -> findSwitch();
                case TOUCH ->
                    slide.moveTo(position() / 2, speed, () -> {
                        touching = true;
                        slide.pause(TOUCH, this::findSwitch);
                    });
                case FAIL ->
                    slide.moveTo(position() / 2, speed, () -> {
                        known = false;
                        stop();
                        errors.accept(ErrorBit.HOME_FAILED);
                    });
            }
        });
    }

    void stop() {
        slide.stop();
        known = isKnown();
        busy = false;
        running = false;
        touching = false;
    }

    void powerCycle() {
        stop();
        origin = position();
        known = false;
        speed = storedSpeed;
        holdingCurrent = 0;
    }

    private void start(Duration late, Runnable motion) {
        busy = true;
        slide.pause(late, () -> {
            running = true;
            motion.run();
        });
    }

    private void findSwitch() {
        touching = false;
        slide.moveTo(0, speed, () -> {
            origin = 0;
            known = true;
            stop();
        });
    }
}
