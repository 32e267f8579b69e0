package org.cellwright.support.internal.axis;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.Look;

/** Reads one controller's axes and keeps their status. */
final class AxisReader {
    /** Far less than any controller needs to restart, or a person to move an axis at its panel. */
    private static final long FRESH = Duration.ofMillis(100).toNanos();

    private final AxisController controller;
    private final List<Axis> axes;
    private final Runnable onMoreAxes;
    private final Map<Integer, Long> restingAt = new HashMap<>();
    private volatile int active;

    AxisReader(AxisController controller, List<Axis> axes, Runnable onMoreAxes) {
        this.controller = controller;
        this.axes = axes;
        this.onMoreAxes = onMoreAxes;
        this.active = controller.activeChannels();
    }

    /** Those that the file names, and those that the controller says it has. From any thread. */
    List<Axis> offered() {
        return axes.stream()
                .filter(axis -> axis.settings().configured() || axis.channel() <= active)
                .toList();
    }

    Set<Integer> allChannels() {
        return channelsOf(offered().stream());
    }

    Set<Integer> moving() {
        return channelsOf(axes.stream().filter(axis -> axis.reading().moving()));
    }

    Axis axis(int channel) {
        return axes.get(channel - 1);
    }

    String names(Set<Integer> channels) {
        return channels.stream().map(channel -> axis(channel).name()).collect(Collectors.joining(", "));
    }

    void read(Set<Integer> channels, Look look) {
        count();
        Map<Integer, AxisReading> readings = controller.read(channels, look);
        count();
        long now = System.nanoTime();
        readings.forEach((channel, reading) -> {
            axis(channel).update(reading);
            if (reading.moving()) {
                restingAt.remove(channel);
            } else if ((look == Look.FULL || look == Look.BEFORE_MOVE) && channels.contains(channel)) {
                restingAt.put(channel, now);
            }
        });
    }

    /** Reads before a move, unless the move before it has only just been seen to end. */
    void freshen(Set<Integer> channels) {
        long now = System.nanoTime();
        Set<Integer> stale = new TreeSet<>(channels);
        stale.removeIf(channel -> now - restingAt.getOrDefault(channel, now - FRESH) < FRESH);
        if (!stale.isEmpty()) {
            read(stale, Look.BEFORE_MOVE);
        }
    }

    /** They have just been seen at their targets, with nothing amiss. */
    void arrived(Set<Integer> channels) {
        long now = System.nanoTime();
        channels.forEach(channel -> restingAt.put(channel, now));
    }

    /** Something has happened that may have cost a reference, so the next move reads first. */
    void doubt() {
        restingAt.clear();
    }

    void started(Axis axis, boolean homing) {
        restingAt.remove(axis.channel());
        axis.started(homing);
    }

    void forget() {
        restingAt.clear();
        axes.forEach(axis -> axis.update(AxisReading.UNKNOWN));
    }

    /** Refuses a configuration that names an axis which the controller does not have. */
    void count() {
        int found = controller.activeChannels();
        if (found == 0) {
            return;
        }
        for (Axis axis : axes) {
            if (axis.settings().configured() && axis.channel() > found) {
                throw new CellwrightException(
                        Reason.MISCONFIGURED,
                        "axis." + axis.channel() + " is configured, but the controller has " + found + " active "
                                + (found == 1 ? "axis" : "axes"));
            }
        }
        if (found != active) {
            active = found;
            onMoreAxes.run();
        }
    }

    private static Set<Integer> channelsOf(Stream<Axis> some) {
        return some.map(Axis::channel).collect(Collectors.toCollection(TreeSet::new));
    }
}
