package org.cellwright.simulator.laseraxis.internal;

import java.util.List;
import java.util.Locale;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Options;

/** How the motor box is built, and how it behaves where the manual is silent. */
record Hardware(
        int axes,
        int start,
        int speed,
        int endSwitch,
        List<Status> homeEnd,
        boolean switchAtZero,
        boolean lateDone,
        DoorFrames doorFrames,
        boolean doorReminder) {
    /** Beyond every target. */
    static final int FAR = StatusFrame.HIGHEST + 1;

    /** Which axes report the door. */
    enum DoorFrames {
        ALL,
        BUSY
    }

    static Hardware from(Options options) {
        int endSwitch = options.whole("endSwitch", 1, FAR, FAR);
        return new Hardware(
                options.whole("axes", 1, StatusFrame.AXES, StatusFrame.AXES),
                options.whole("start", 0, endSwitch, Math.min(2_000, endSwitch)),
                options.whole("speed", 1, 1_000_000, 10_000),
                endSwitch,
                options.read("homeEnd", Hardware::statuses).orElseGet(() -> statuses("both")),
                options.flag("switchAtZero", false),
                options.flag("lateDone", false),
                options.read("doorFrames", Options.oneOf(DoorFrames.class)).orElse(DoorFrames.ALL),
                options.flag("doorReminder", true));
    }

    private static List<Status> statuses(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "switch" -> List.of(Status.HOME_SWITCH);
            case "arrival" -> List.of(Status.ARRIVED);
            case "both" -> List.of(Status.HOME_SWITCH, Status.ARRIVED);
            default ->
                throw new CellwrightException(
                        Reason.INVALID_INPUT, Words.quote(text) + " is not allowed; choose from switch, arrival, both");
        };
    }
}
