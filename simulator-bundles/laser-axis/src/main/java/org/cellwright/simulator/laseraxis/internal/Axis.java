package org.cellwright.simulator.laseraxis.internal;

import java.util.OptionalInt;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Slide;

/** One axis of the motor box. Its home switch is at physical position 0. */
final class Axis {
    final int number;

    private final Hardware hardware;
    private final Mishaps mishaps;
    private final Bench bench;
    private final Slide slide;

    /** The last command, so that a link fault can single out the frames that follow from it. */
    private byte[] request = new byte[0];

    private long origin;
    private long endSwitch;
    private boolean homed;
    private boolean homing;
    private boolean moving;
    private boolean doorOpen;
    private OptionalInt target = OptionalInt.empty();
    private Mishaps.Shortfall shortfall = Mishaps.Shortfall.NONE;

    Axis(int number, Hardware hardware, Mishaps mishaps, Bench bench) {
        this.number = number;
        this.hardware = hardware;
        this.mishaps = mishaps;
        this.bench = bench;
        slide = new Slide(bench.clock(), hardware.start());
        origin = hardware.start();
        endSwitch = hardware.endSwitch();
    }

    long position() {
        return slide.position();
    }

    /** Five digits have no sign, so the counter wraps round. */
    int counter() {
        return Math.floorMod(position() - origin, Hardware.FAR);
    }

    boolean isHomed() {
        return homed;
    }

    boolean isMoving() {
        return moving;
    }

    OptionalInt target() {
        return target;
    }

    void home(byte[] command) {
        homing = true;
        accept(command, OptionalInt.empty());
    }

    void moveTo(byte[] command, int position) {
        homing |= !homed;
        shortfall = mishaps.shortfall.take();
        accept(command, OptionalInt.of(position));
    }

    void setDoorOpen(boolean open) {
        doorOpen = open;
        stand();
        if (hardware.doorFrames() == Hardware.DoorFrames.ALL || homing || target.isPresent()) {
            report(open ? Status.DOOR_OPEN : Status.DOOR_CLOSED);
        }
        proceed();
    }

    void placeEndSwitch(long position) {
        endSwitch = position;
        proceed();
    }

    /** Stands and forgets what it was told to do. */
    void halt() {
        stand();
        homing = false;
        target = OptionalInt.empty();
    }

    void powerCycle() {
        halt();
        homed = false;
        origin = position();
    }

    private void accept(byte[] command, OptionalInt next) {
        stand();
        if (target.isPresent() && (mishaps.lateDone.take() || hardware.lateDone())) {
            report(target.getAsInt(), Status.ARRIVED);
        }
        if (mishaps.earlyDone.take()) {
            report(Status.ARRIVED);
        }
        request = command;
        target = next;
        if (doorOpen && hardware.doorReminder()) {
            report(Status.DOOR_OPEN);
        }
        slide.pause(mishaps.lateness.take(), this::proceed);
    }

    /** Takes up whatever is left to do, from wherever the axis stands. */
    private void proceed() {
        stand();
        if (doorOpen) {
            return;
        }
        if (homing) {
            homed = false;
            mishaps.touch.take().ifPresentOrElse(this::touch, () -> travel(0, this::reachHome));
        } else if (target.isPresent()) {
            approach(target.getAsInt());
        }
    }

    private void touch(Status touched) {
        travel(position() / 2, () -> {
            report(touched);
            proceed();
        });
    }

    private void reachHome() {
        origin = 0;
        homed = true;
        homing = false;
        // A 0 speaks of the last command, which is not the homing if a target has followed it.
        hardware.homeEnd().stream()
                .filter(status -> status != Status.ARRIVED || target.isEmpty())
                .forEach(this::report);
        proceed();
    }

    private void approach(int goal) {
        if (shortfall != Mishaps.Shortfall.NONE) {
            travel(reachable((position() + goal) / 2), () -> {
                halt();
                if (shortfall == Mishaps.Shortfall.REPORTED_AS_ARRIVAL) {
                    report(Status.ARRIVED);
                }
            });
            return;
        }
        boolean outward = goal > position();
        travel(reachable(goal), () -> {
            if (outward && position() >= endSwitch) {
                report(Status.END_SWITCH);
            } else if (goal == 0 && hardware.switchAtZero()) {
                report(Status.HOME_SWITCH);
            }
            if (position() == goal) {
                target = OptionalInt.empty();
                report(Status.ARRIVED);
            }
        });
    }

    private long reachable(long goal) {
        return Math.min(goal, Math.max(endSwitch, position()));
    }

    private void travel(long to, Runnable then) {
        moving = true;
        slide.moveTo(to, hardware.speed(), () -> {
            moving = false;
            then.run();
        });
    }

    private void stand() {
        slide.stop();
        moving = false;
    }

    private void report(Status status) {
        report(counter(), status);
    }

    private void report(int position, Status status) {
        bench.reply(request, Frames.bytes(new StatusFrame(number, position, status).toString()));
    }
}
