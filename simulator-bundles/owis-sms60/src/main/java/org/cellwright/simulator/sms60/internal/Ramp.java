package org.cellwright.simulator.sms60.internal;

import java.util.List;

/** A stretch in one direction at constant acceleration, in microsteps and seconds. Only the acceleration has a sign. */
record Ramp(int direction, double speed, double acceleration, double distance) {
    /** Hours at full speed, and far beyond any switch. */
    private static final double ENDLESS = 1e10;

    static Ramp steady(double distance, double speed) {
        return new Ramp(distance < 0 ? -1 : 1, speed, 0, Math.abs(distance));
    }

    static Ramp endless(int direction, double speed) {
        return new Ramp(direction, speed, 0, ENDLESS);
    }

    static Ramp change(int direction, double from, double to, double rate) {
        return new Ramp(direction, from, to < from ? -rate : rate, Math.abs(to * to - from * from) / (2 * rate));
    }

    /** From rest to rest. A short move never reaches the speed. */
    static List<Ramp> move(double distance, double speed, double rate) {
        int direction = distance < 0 ? -1 : 1;
        double peak = Math.min(speed, Math.sqrt(Math.abs(distance) * rate));
        Ramp up = change(direction, 0, peak, rate);
        return List.of(
                up,
                new Ramp(direction, peak, 0, Math.abs(distance) - 2 * up.distance()),
                change(direction, peak, 0, rate));
    }

    double secondsFor(double way) {
        return way <= 0 ? 0 : 2 * way / (speed + speedAfter(way));
    }

    double wayIn(double seconds) {
        return seconds >= secondsFor(distance) ? distance : speed * seconds + acceleration * seconds * seconds / 2;
    }

    /** What is left after the first part of the way. */
    Ramp after(double way) {
        return new Ramp(direction, speedAfter(way), acceleration, distance - way);
    }

    private double speedAfter(double way) {
        return Math.sqrt(Math.max(0, speed * speed + 2 * acceleration * way));
    }
}
