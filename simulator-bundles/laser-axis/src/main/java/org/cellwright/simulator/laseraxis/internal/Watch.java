package org.cellwright.simulator.laseraxis.internal;

import java.util.OptionalInt;
import org.cellwright.api.Subscription;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.History;

/** What the laser has asked of one axis, and what it has heard of it. */
final class Watch {
    final History<StatusFrame> heard = new History<>();
    OptionalInt target = OptionalInt.empty();
    boolean waiting;
    boolean arrived;
    boolean alarm;

    private final Firmware firmware;
    private final Bench bench;
    private boolean homing;
    private OptionalInt replaced = OptionalInt.empty();
    private Subscription deadline = () -> {};
    private Subscription crossing = () -> {};

    Watch(Firmware firmware, Bench bench) {
        this.firmware = firmware;
        this.bench = bench;
    }

    void expect(int position, boolean home) {
        replaced = target;
        target = OptionalInt.of(position);
        homing = home;
        waiting = true;
        arrived = false;
        crossing.close();
        crossing = bench.clock().afterReal(firmware.crossing(), () -> replaced = OptionalInt.empty());
        deadline.close();
        deadline = bench.clock().after(firmware.alarmAfter(), () -> {
            waiting = false;
            alarm = true;
        });
    }

    void hear(StatusFrame frame) {
        heard.add(frame);
        boolean there = isAt(frame, target);
        if (frame.status() == Status.ARRIVED && !there && !isAt(frame, replaced)) {
            bench.violation(Words.quote(frame.toString()) + " reports an arrival, but axis " + frame.axis()
                    + (target.isPresent() ? " was sent to " + target.getAsInt() : " has no target"));
        }
        boolean endsHoming = homing && frame.status() == Status.HOME_SWITCH && !firmware.homeNeedsZero();
        if (there && (frame.status() == Status.ARRIVED || endsHoming)) {
            deadline.close();
            waiting = false;
            arrived = true;
        }
    }

    private boolean isAt(StatusFrame frame, OptionalInt position) {
        return position.isPresent() && Math.abs(frame.position() - position.getAsInt()) <= firmware.tolerance();
    }
}
