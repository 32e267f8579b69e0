package org.cellwright.itests.endurance.inside;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.cellwright.api.text.Flags;

/** What somebody standing at a controller sees at one moment. Positions are in the controller's steps. */
record Sight(Family family, Map<String, String> state) {

    long position(int channel) {
        return number(family.axisKey + channel + ".position") / family.unitsPerStep;
    }

    boolean moves() {
        return switch (family) {
            case E10 -> isOn("cycle");
            case GCODE4 -> isOn("board.255.moving");
            default -> isOn("axis.1.moving") || isOn("axis.2.moving");
        };
    }

    /** A G-code board that has restarted counts from where it stood, and its protocol cannot reveal that. */
    boolean hidesRestart(int channel) {
        return family == Family.GCODE4
                && number(family.axisKey + channel + ".counter") / family.unitsPerStep != position(channel);
    }

    /** An MT2 tells nothing of how far an axis has gone while its position is unknown. */
    boolean hidesDistance(int channel) {
        return family == Family.MT2 && !isOn("axis." + channel + ".known");
    }

    /** A stopped G-code board answers nothing until somebody homes it. */
    boolean awaitsHoming() {
        return family == Family.GCODE4 && isOn("board.255.stopped");
    }

    boolean isAt(int channel, long target) {
        return position(channel) == target || hidesRestart(channel);
    }

    long number(String key) {
        return Long.parseLong(text(key));
    }

    boolean isOn(String key) {
        return Flags.parse(text(key));
    }

    String text(String key) {
        return requireNonNull(state.get(key), key);
    }
}
