package org.cellwright.support.internal.axis;

/** When to send the query that should find one move just over. Times are in {@link System#nanoTime()}. */
final class Forecast {
    /** An axis counts as quicker than it was told to be only beyond this factor. */
    private static final double QUICKER = 1.02;

    private final Lag lag;
    private final long sent;
    private final long distance;
    private final double speed;
    private final long poll;
    private final long nominal;
    private final long expected;
    private long end;
    private long stillMoving;
    private boolean teaches;

    /**
     * @param sent when the start has reached the controller
     * @param distance in steps
     * @param speed in steps a second
     * @param poll how long one query takes
     */
    Forecast(Lag lag, long sent, long distance, double speed, long poll) {
        this.lag = lag;
        this.sent = sent;
        this.distance = distance;
        this.speed = speed;
        this.poll = poll;
        nominal = Leg.nanos((double) distance / speed);
        expected = distance == 0 ? 0 : lag.expected(nominal, poll);
        end = sent + nominal + expected;
        stillMoving = sent;
    }

    long end() {
        return end;
    }

    /** Only the last of several axes is learned from, since a controller may show one bit of motion for them all. */
    void learnFromIt() {
        teaches = distance > 0;
    }

    void seenMoving(long asked) {
        stillMoving = later(stillMoving, asked);
    }

    /** The axis had this far to go, at some moment between the question and its answer. */
    void seenShort(long asked, long answered, long left) {
        double measured = (double) (distance - left) * 1e9 / (double) Math.max(poll, answered - sent);
        if (measured > speed * QUICKER) {
            end = asked + Leg.nanos((double) left / measured);
        } else if (left > 0) {
            stillMoving = later(stillMoving, asked + Leg.nanos((double) left / speed));
            end = later(end, stillMoving);
        }
    }

    void arrived(long asked) {
        if (!teaches) {
            return;
        }
        teaches = false;
        long late = stillMoving - sent - nominal;
        if (late >= expected && asked - stillMoving >= 0) {
            lag.tooEarly(nominal, expected, late, poll);
        } else {
            lag.inTime(expected, asked - sent - nominal, poll);
        }
    }

    private static long later(long one, long other) {
        return one - other > 0 ? one : other;
    }
}
