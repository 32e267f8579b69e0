package org.cellwright.driver.laseraxis.internal;

import java.util.OptionalLong;
import java.util.Set;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.LimitSwitch;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Target;
import org.cellwright.driver.laseraxis.internal.StatusFrame.Status;
import org.jspecify.annotations.Nullable;

/** One axis: what it was last told, and what the box has said of it since. */
final class Axis {

    private final HomeEnd homeEnd;
    private boolean homing;
    private @Nullable Target target;

    /** How many commands were replaced before their end. Each may still draw a report of arrival. */
    private int replaced;

    private boolean homed;
    private OptionalLong reported = OptionalLong.empty();
    private Set<LimitSwitch> switches = Set.of();
    private boolean homeSwitchSeen;
    private boolean blocked;
    private String lastReport = "none";

    Axis(HomeEnd homeEnd) {
        this.homeEnd = homeEnd;
    }

    String lastReport() {
        return lastReport;
    }

    void sentHome() {
        begin();
        homing = true;
        homed = false;
    }

    void sentTo(Target next) {
        begin();
        target = next;
    }

    /** Returns whether the frame shows that the axis has travelled to its target. */
    boolean hear(StatusFrame frame) {
        boolean moved = !reported.equals(OptionalLong.of(frame.position()));
        lastReport = frame.status().words() + " at " + frame.position();
        homeSwitchSeen |= frame.status() == Status.HOME_SWITCH;
        Target aim = target;
        if (homing && homeEnd.endsHoming(frame, homeSwitchSeen)) {
            place(frame);
            reported = OptionalLong.of(0);
            rest(true);
            return moved;
        }
        if (frame.status() != Status.ARRIVED || !isMoving()) {
            place(frame);
            // From the far side of its target it is on its way off the switch.
            if (aim != null && frame.status() == Status.END_SWITCH && fallsShort(aim, frame.position())) {
                blocked = true;
                target = null;
            }
            return false;
        }
        return aim != null && arrive(aim, frame, moved);
    }

    AxisReading reading(boolean doorOpen) {
        // Until it is homed, the box counts from wherever it was switched on.
        AxisReading reading = AxisReading.of(homed ? reported : OptionalLong.empty(), isMoving(), homed)
                .withHeld(doorOpen && isMoving())
                .withSwitches(switches);
        return blocked
                ? reading.withProblem(
                        Reason.LIMIT_SWITCH,
                        "it ran into the end switch, and goes on if that releases; give it a lower target")
                : reading;
    }

    /** A report of arrival elsewhere is left over from an older command, or else the axis has stopped short. */
    private boolean arrive(Target aim, StatusFrame frame, boolean moved) {
        if (aim.isReachedAt(frame.position())) {
            place(frame);
            // The box homes by itself before its first move.
            rest(true);
            return moved;
        }
        if (moved && replaced > 0) {
            replaced--;
        } else if (moved && reported.isPresent() && liesOnTheWay(aim, frame.position())) {
            place(frame);
            rest(homed);
        }
        return false;
    }

    private boolean liesOnTheWay(Target aim, long position) {
        return Long.signum(position - reported.getAsLong()) == Long.signum(aim.steps() - reported.getAsLong());
    }

    private static boolean fallsShort(Target aim, long position) {
        return position < aim.steps() && !aim.isReachedAt(position);
    }

    private void place(StatusFrame frame) {
        OptionalLong position = OptionalLong.of(frame.position());
        switches = switch (frame.status()) {
            case END_SWITCH -> Set.of(LimitSwitch.HIGH);
            case HOME_SWITCH -> Set.of(LimitSwitch.LOW);
            default -> position.equals(reported) ? switches : Set.of();
        };
        reported = position;
    }

    private boolean isMoving() {
        return homing || target != null;
    }

    private void begin() {
        replaced += isMoving() || blocked ? 1 : 0;
        homing = false;
        target = null;
        blocked = false;
        homeSwitchSeen = false;
    }

    private void rest(boolean referenced) {
        homing = false;
        target = null;
        replaced = 0;
        homed = referenced;
    }
}
