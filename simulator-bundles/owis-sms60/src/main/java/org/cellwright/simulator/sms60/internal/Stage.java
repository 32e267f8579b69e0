package org.cellwright.simulator.sms60.internal;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cellwright.api.Subscription;
import org.cellwright.simulator.SimClock;

/**
 * A motor, its slide and four switches. The physical position is 0 where MINDEC lets go, so it equals the counter after
 * a reference run that zeroes. The clock wakes it only at the end of a ramp or the edge of a switch.
 */
final class Stage {
    /** How far a switch must be left before it lets go. */
    static final int HYSTERESIS = 200;

    /** From an end of the travel to its STOP switch. */
    static final int OVERRUN = 5_000;

    /** Below this, a distance is rounding noise. */
    private static final double NOISE = 1e-4;

    private final SimClock clock;
    private final Runnable onChange;
    private final Map<Switch, Long> trips = new EnumMap<>(Switch.class);
    private final Set<Switch> pressed = EnumSet.noneOf(Switch.class);
    private final Deque<Ramp> ramps = new ArrayDeque<>();
    private Subscription timer = () -> {};
    private Runnable onArrival = () -> {};
    private Duration since = Duration.ZERO;
    private double position;
    private double counterLead;
    private boolean powered = true;

    /** The listener hears of each new ramp and each change of a switch. */
    Stage(Hardware hardware, SimClock clock, Runnable onChange) {
        this.clock = clock;
        this.onChange = onChange;
        trips.put(Switch.MINSTOP, (long) -OVERRUN);
        trips.put(Switch.MINDEC, (long) -HYSTERESIS);
        trips.put(Switch.MAXDEC, (long) hardware.travel() + HYSTERESIS);
        trips.put(Switch.MAXSTOP, (long) hardware.travel() + OVERRUN);
        position = hardware.start();
        counterLead = -position;
        feelSwitches();
    }

    long position() {
        catchUp();
        return Math.round(position);
    }

    /** The counter, before it is cut to 24 bits. */
    long counter() {
        return position() + Math.round(counterLead);
    }

    void setCounter(long value) {
        counterLead = (double) (value - position());
    }

    /** In microsteps a second, with its sign. */
    double speed() {
        catchUp();
        return ramps.isEmpty() ? 0 : direction() * ramps.element().speed();
    }

    /** 1 or -1, and 0 at rest. */
    int direction() {
        return ramps.isEmpty() ? 0 : ramps.element().direction();
    }

    boolean isPressed(Switch limit) {
        return pressed.contains(limit);
    }

    boolean isPowered() {
        return powered;
    }

    /** Without power the counter runs and the slide stands. */
    void power(boolean on) {
        catchUp();
        powered = on;
        if (!ramps.isEmpty()) {
            plan();
        }
    }

    void placeSwitch(Switch limit, long trip) {
        catchUp();
        trips.put(limit, trip);
        pressed.remove(limit);
        feelSwitches();
        if (!ramps.isEmpty()) {
            plan();
        }
        onChange.run();
    }

    /** Replaces the present motion. The arrival is never reported from within this call. */
    void run(List<Ramp> profile, Runnable arrival) {
        catchUp();
        ramps.clear();
        profile.stream().filter(ramp -> ramp.distance() > NOISE).forEach(ramps::add);
        onArrival = arrival;
        plan();
    }

    /** Stands still at once, on a whole step. */
    void halt() {
        catchUp();
        timer.close();
        ramps.clear();
        position = Math.round(position);
        counterLead = Math.round(counterLead);
        feelSwitches();
    }

    private void catchUp() {
        Duration now = clock.now();
        if (!ramps.isEmpty()) {
            advance(ramps.element().wayIn(now.minus(since).toNanos() / 1e9));
        }
        since = now;
    }

    private void advance(double way) {
        Ramp ramp = ramps.removeFirst();
        ramps.addFirst(ramp.after(way));
        if (powered) {
            position += ramp.direction() * way;
        } else {
            counterLead += ramp.direction() * way;
        }
    }

    private void plan() {
        timer.close();
        Ramp ramp = ramps.peek();
        if (ramp == null) {
            timer = clock.after(Duration.ZERO, () -> {
                halt();
                onArrival.run();
            });
            return;
        }
        double way = Math.min(ramp.distance(), wayToEdge(ramp.direction()));
        double left = ramp.distance() - way;
        timer = clock.after(Duration.ofNanos(Math.round(ramp.secondsFor(way) * 1e9)), () -> {
            // By distance and not by time, so that an edge or a target is met exactly.
            advance(ramps.element().distance() - left);
            since = clock.now();
            feelSwitches();
            if (left <= NOISE && ramps.size() > 1) {
                ramps.removeFirst();
            }
            if (ramps.element().distance() > NOISE) {
                plan();
            } else {
                timer = clock.after(Duration.ZERO, () -> run(List.of(), onArrival));
            }
            onChange.run();
        });
    }

    private double wayToEdge(int direction) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Map.Entry<Switch, Long> trip : trips.entrySet()) {
            Switch limit = trip.getKey();
            boolean leaving = isPressed(limit);
            if (powered && direction == (leaving ? -limit.side : limit.side)) {
                double edge = trip.getValue().doubleValue() + (leaving ? direction * HYSTERESIS : 0);
                nearest = Math.min(nearest, Math.max(0, direction * (edge - position)));
            }
        }
        return nearest;
    }

    private void feelSwitches() {
        trips.forEach((limit, trip) -> {
            double depth = limit.side * (position - trip.doubleValue());
            if (depth >= -NOISE) {
                pressed.add(limit);
            } else if (depth <= NOISE - HYSTERESIS) {
                pressed.remove(limit);
            }
        });
    }
}
