package ${package}.simulator.internal;

import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Slide;

/** One motor with its slide, whose place is counted from the reference mark. */
final class Motor {
    /** How far the limit switches lie beyond each end of the travel. */
    private static final long OVERTRAVEL = 500;

    private static final long FIRST_PLACE = 2_000;

    private final Slide slide;
    private final long upperSwitch;
    private long zero = FIRST_PLACE;
    private boolean moving;
    private boolean homed;
    private long starts;
    private long savedCurrent = 50;
    private long current = savedCurrent;

    Motor(SimClock clock, long travel) {
        slide = new Slide(clock, FIRST_PLACE);
        upperSwitch = travel + OVERTRAVEL;
    }

    boolean moving() {
        return moving;
    }

    long place() {
        return slide.position();
    }

    long starts() {
        return starts;
    }

    long current() {
        return current;
    }

    String status() {
        return (place() - zero) + "," + (moving ? "M" : "") + (homed ? "H" : "") + (place() <= -OVERTRAVEL ? "L" : "")
                + (place() >= upperSwitch ? "U" : "");
    }

    void moveTo(long position, long speed) {
        starts++;
        moving = true;
        slide.moveTo(Math.max(-OVERTRAVEL, Math.min(zero + position, upperSwitch)), (double) speed, this::stop);
    }

    void home(long speed) {
        starts++;
        moving = true;
        homed = false;
        slide.moveTo(0, (double) speed, () -> {
            stop();
            zero = 0;
            homed = true;
        });
    }

    void stop() {
        slide.stop();
        moving = false;
    }

    void setCurrent(long percent) {
        current = percent;
    }

    void save() {
        savedCurrent = current;
    }

    void restart() {
        stop();
        zero = place();
        homed = false;
        current = savedCurrent;
    }
}
