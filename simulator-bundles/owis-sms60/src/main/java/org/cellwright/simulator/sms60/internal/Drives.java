package org.cellwright.simulator.sms60.internal;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.sms60.internal.Status.Stop;

/** The axes together: the one state that they share, and the starts and stops that depend on it. */
final class Drives {
    private final List<Axis> cards;
    private final Status status;
    private final Bench bench;
    private int active;

    boolean joystick;
    long starts;

    /** A fault: the next GO covers half its way. */
    boolean stopHalfway;

    /** A fault: the next GO or REF begins this late. */
    Duration lateness = Duration.ZERO;

    Drives(Hardware hardware, Status status, Bench bench) {
        this.status = status;
        this.bench = bench;
        active = hardware.axes();
        cards = IntStream.rangeClosed(1, active)
                .mapToObj(number -> new Axis(number, hardware, bench.clock(), status))
                .toList();
    }

    List<Axis> cards() {
        return cards;
    }

    List<Axis> active() {
        return cards.subList(0, active);
    }

    Activity activity() {
        return cards.stream()
                .map(Axis::activity)
                .filter(activity -> activity != Activity.IDLE && activity != Activity.VGO)
                .findFirst()
                .orElse(joystick ? Activity.JON : Activity.IDLE);
    }

    boolean isTurning() {
        return cards.stream().anyMatch(axis -> axis.activity() == Activity.VGO);
    }

    void go(List<Axis> axes) {
        checkStart(axes);
        for (Axis axis : axes) {
            long end = axis.counter() + axis.distanceToGo();
            if (end < Command.COUNTER_MIN || end > Command.COUNTER_MAX) {
                bench.violation("A relative move takes axis " + axis.number + " beyond its counter's range");
            }
            long distance = stopHalfway ? axis.distanceToGo() / 2 : axis.distanceToGo();
            start(axis, () -> axis.go(distance));
        }
        stopHalfway = false;
        lateness = Duration.ZERO;
    }

    void home(Axis axis, boolean zero) {
        checkStart(List.of(axis));
        start(axis, () -> axis.home(zero));
        lateness = Duration.ZERO;
    }

    void free(Axis axis) {
        checkStart(List.of(axis));
        starts++;
        axis.free();
    }

    void turn(Axis axis, int velocity) {
        if (axis.isLate()) {
            throw new Refusal("starts an axis that is moving");
        }
        checkPower(axis);
        starts++;
        axis.turn(velocity);
    }

    void startJoystick() {
        checkStart(List.of());
        joystick = true;
    }

    void stop(List<Axis> axes) {
        Activity state = activity();
        Stop result = switch (state) {
            case IDLE, VGO -> Stop.MOTION;
            case GO -> Stop.GO;
            case EFREE -> Stop.EFREE;
            case REF -> Stop.REF;
            case JON -> Stop.JOYSTICK;
        };
        List<Axis> named = axes;
        if (state == Activity.REF || state == Activity.EFREE) {
            List<Axis> running =
                    axes.stream().filter(axis -> axis.activity() == state).toList();
            result = running.isEmpty() ? Stop.UNABLE : result;
            named = running.isEmpty() ? axes : running;
        }
        for (Axis axis : axes) {
            if (axis.activity() == Activity.VGO && state != Activity.IDLE) {
                result = Stop.UNABLE;
            } else {
                axis.stop();
            }
        }
        joystick = false;
        status.stopped(named.get(0).number, named.get(named.size() - 1).number, result);
    }

    void halt() {
        cards.forEach(Axis::halt);
        joystick = false;
    }

    void reset(int axes) {
        cards.forEach(Axis::reset);
        joystick = false;
        active = Math.min(axes, cards.size());
    }

    private void start(Axis axis, Runnable motion) {
        starts++;
        if (lateness.isZero()) {
            motion.run();
        } else {
            axis.startLate(lateness, motion);
        }
    }

    private void checkStart(List<Axis> axes) {
        if (axes.stream().anyMatch(Axis::isBusy)) {
            throw new Refusal("starts an axis that is moving");
        }
        if (isTurning()) {
            bench.violation("Another motion starts while an axis is in VGO, which cannot be stopped until it ends");
        }
        axes.forEach(this::checkPower);
    }

    private void checkPower(Axis axis) {
        if (!axis.stage.isPowered()) {
            bench.violation("Axis " + axis.number + " starts with its motor off");
        }
    }
}
