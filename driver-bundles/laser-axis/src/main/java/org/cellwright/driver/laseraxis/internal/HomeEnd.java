package org.cellwright.driver.laseraxis.internal;

import org.cellwright.driver.laseraxis.internal.StatusFrame.Status;

/** Which report ends homing. The protocol leaves that to the box. */
enum HomeEnd {
    EITHER,
    SWITCH,
    ARRIVAL,
    BOTH;

    /**
     * Home is position 0. A report from elsewhere is a switch on the way or an older target's arrival, unless the box
     * is known to end on the switch, which it may then report before it zeroes its counter.
     */
    boolean endsHoming(StatusFrame frame, boolean switchSeen) {
        boolean onSwitch = frame.status() == Status.HOME_SWITCH;
        boolean arrived = frame.status() == Status.ARRIVED && frame.position() == 0;
        return switch (this) {
            case EITHER -> arrived || (onSwitch && frame.position() == 0);
            case SWITCH -> onSwitch;
            case ARRIVAL -> arrived;
            case BOTH -> arrived && switchSeen;
        };
    }
}
