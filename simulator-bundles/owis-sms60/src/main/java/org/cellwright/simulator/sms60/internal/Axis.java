package org.cellwright.simulator.sms60.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.sms60.internal.Status.Homing;
import org.jspecify.annotations.Nullable;

/** One axis card: its kinds of motion, and what the limit switches do to each. */
final class Axis {
    private static final int REFERENCE_BIT = 16;

    /** A switch that has not let go after this far counts as blocked. */
    private static final int LONGEST_FREEING = 4 * Stage.OVERRUN;

    final int number;
    final Stage stage;
    AxisSettings settings = new AxisSettings();

    private final SimClock clock;
    private final Status status;
    private Activity activity = Activity.IDLE;
    private Runnable watch = () -> {};
    private @Nullable Subscription lateStart;
    private boolean braking;
    private boolean referenced;
    private long encoderLead;
    private long counterAtStart;

    Axis(int number, Hardware hardware, SimClock clock, Status status) {
        this.number = number;
        this.clock = clock;
        this.status = status;
        stage = new Stage(hardware, clock, () -> watch.run());
        encoderLead = -hardware.start();
    }

    Activity activity() {
        return activity;
    }

    /** Whether it moves, or has accepted a start that does not show yet. */
    boolean isBusy() {
        return activity != Activity.IDLE || isLate();
    }

    boolean isLate() {
        return lateStart != null;
    }

    boolean isReferenced() {
        return referenced;
    }

    int counter() {
        return wrap(stage.counter());
    }

    int encoder() {
        return wrap(stage.position() + encoderLead);
    }

    void setEncoder(int value) {
        encoderLead = value - stage.position();
    }

    /** As the controller sees it, through LS and LM. */
    boolean isActive(Switch limit) {
        return (settings.ls & limit.bit) != 0 && stage.isPressed(limit) == ((settings.lm & limit.bit) == 0);
    }

    /** How far a GO would take it. */
    long distanceToGo() {
        return settings.mod == 1 ? (long) settings.set - counter() : settings.set;
    }

    void startLate(Duration delay, Runnable start) {
        lateStart = clock.afterReal(delay, () -> {
            lateStart = null;
            start.run();
        });
    }

    void go(long distance) {
        begin(Activity.GO);
        drive(Ramp.move((double) distance, speed(settings.vel), settings.acceleration()), this::halt, this::obeyLimits);
    }

    void turn(int velocity) {
        begin(Activity.VGO);
        int direction = Integer.signum(velocity);
        double now = stage.speed() * direction;
        double wanted = speed(Math.abs(velocity));
        double rate = settings.acceleration();
        drive(
                List.of(
                        Ramp.change(-direction, Math.max(0, -now), 0, rate),
                        Ramp.change(direction, Math.max(0, now), wanted, rate),
                        Ramp.endless(direction, wanted)),
                () -> turn(velocity),
                this::obeyLimits);
    }

    void free() {
        if (isActiveOn(-1) != isActiveOn(1)) {
            int side = isActiveOn(-1) ? -1 : 1;
            begin(Activity.EFREE);
            drive(List.of(Ramp.endless(-side, speed(settings.fvel))), this::halt, () -> {
                if (isActiveOn(side)) {
                    obeyLimits();
                } else {
                    halt();
                }
            });
        }
    }

    void home(boolean zero) {
        if ((settings.ls & REFERENCE_BIT) == 0) {
            status.homed(number, Homing.NO_SWITCH);
        } else if ((settings.ls & (Switch.MINDEC.bit | Switch.MINSTOP.bit)) == 0) {
            status.homed(number, Homing.NO_MIN_LIMIT);
        } else if (isActiveOn(-1) && isActiveOn(1)) {
            status.homed(number, Homing.IMPOSSIBLE);
        } else {
            Switch reference = (settings.ls & Switch.MINDEC.bit) != 0 ? Switch.MINDEC : Switch.MINSTOP;
            begin(Activity.REF);
            referenced = false;
            drive(List.of(Ramp.endless(-1, speed(settings.lvel))), () -> endHoming(Homing.IMPOSSIBLE), () -> {
                if (isActive(reference)) {
                    status.limit = true;
                    leave(reference, zero);
                } else if (isActive(Switch.MINSTOP)) {
                    status.limit = true;
                    endHoming(Homing.IMPOSSIBLE);
                }
            });
        }
    }

    /** As STP does it: on a ramp, unless the motion had none. */
    void stop() {
        switch (activity) {
            case GO, VGO -> brake();
            case REF -> endHoming(Homing.STOPPED);
            default -> halt();
        }
    }

    void halt() {
        if (lateStart != null) {
            lateStart.close();
            lateStart = null;
        }
        watch = () -> {};
        stage.halt();
        if (activity != Activity.IDLE) {
            status.onEvent.run();
        }
        activity = Activity.IDLE;
    }

    /** The memory holds the counter as of the last completed motion. */
    void reset() {
        boolean interrupted = activity != Activity.IDLE;
        halt();
        if (interrupted) {
            stage.setCounter(counterAtStart);
        }
        stage.power(true);
        referenced = false;
    }

    /** Steps 2 to 7 of section 2.8: off the switch, back to where it tripped, and out again. */
    private void leave(Switch reference, boolean zero) {
        stage.halt();
        long tripped = stage.counter();
        drive(List.of(Ramp.steady(LONGEST_FREEING, speed(settings.fvel))), () -> endHoming(Homing.BLOCKED), () -> {
            if (!isActive(reference)) {
                stage.halt();
                long way = stage.counter() - tripped;
                List<Ramp> backAndOut = List.of(
                        Ramp.steady((double) -way, speed(settings.lvel)),
                        Ramp.steady((double) way, speed(settings.fvel)));
                drive(backAndOut, () -> arriveHome(way, zero), () -> {});
            }
        });
    }

    private void arriveHome(long hysteresis, boolean zero) {
        settings.hyst = hysteresis;
        referenced = true;
        if (zero) {
            stage.setCounter(0);
        }
        endHoming(Homing.DONE);
    }

    private void endHoming(Homing result) {
        halt();
        status.homed(number, result);
    }

    private void begin(Activity next) {
        activity = next;
        braking = false;
        counterAtStart = stage.counter();
    }

    private void drive(List<Ramp> profile, Runnable arrival, Runnable watcher) {
        watch = watcher;
        stage.run(profile, arrival);
        watcher.run();
    }

    private void obeyLimits() {
        int direction = stage.direction();
        if (direction != 0 && isActiveOn(direction)) {
            status.limit = true;
            if (isActive(direction < 0 ? Switch.MINSTOP : Switch.MAXSTOP)) {
                referenced = false;
                halt();
            } else {
                brake();
            }
        }
    }

    private void brake() {
        if (!braking) {
            braking = true;
            Ramp down = Ramp.change(stage.direction(), Math.abs(stage.speed()), 0, settings.acceleration());
            drive(List.of(down), this::halt, this::obeyLimits);
        }
    }

    private boolean isActiveOn(int side) {
        return Arrays.stream(Switch.values()).anyMatch(limit -> limit.side == side && isActive(limit));
    }

    private static double speed(int units) {
        return units * AxisSettings.SPEED_UNIT;
    }

    private static int wrap(long count) {
        return ((int) count << 8) >> 8;
    }
}
