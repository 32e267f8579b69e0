package org.cellwright.simulator.laseraxis.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Reason;
import org.cellwright.api.text.Flags;
import org.cellwright.api.text.Words;
import org.cellwright.simulator.Bench;
import org.cellwright.simulator.Fault;
import org.cellwright.simulator.History;
import org.cellwright.simulator.Options;
import org.cellwright.simulator.SimClock;
import org.cellwright.simulator.Simulator;

/** The laser: it commands axes when told to, and judges their status frames. Any thread may call it. */
public final class LaserSimulator implements Simulator {
    private static final int FRAMES_SHOWN = 50;

    private final Bench bench;
    private final SimClock clock;
    private final Frames frames;
    private final List<Watch> watches;
    private final History<StatusFrame> heard = new History<>();

    LaserSimulator(Firmware firmware, Bench bench) {
        this.bench = bench;
        clock = bench.clock();
        watches = Stream.generate(() -> new Watch(firmware, bench))
                .limit(StatusFrame.AXES)
                .toList();
        frames = new Frames(bench, this::hear);
    }

    @Override
    public void receive(byte[] bytes) {
        clock.run(() -> frames.receive(bytes));
    }

    public List<String> violations() {
        return bench.violations();
    }

    /** Sends a home command. As on a real cable, it is lost if nobody has the link open. */
    public void home(int axis) {
        command(axis, 0, true);
    }

    /** Sends a target, which replaces the one before it. */
    public void move(int axis, int to) {
        if (to < 0 || to > StatusFrame.HIGHEST) {
            throw new CellwrightException(
                    Reason.OUT_OF_RANGE, to + " is out of range; allowed are 0 to " + StatusFrame.HIGHEST);
        }
        command(axis, to, false);
    }

    /** The latest well-formed status frames of all axes, oldest first. */
    public List<StatusFrame> frames() {
        return clock.call(heard::list);
    }

    public List<StatusFrame> frames(int axis) {
        return clock.call(() -> watch(axis).heard.list());
    }

    /** Whether the axis has reported the end of its last command, at the right position. */
    public boolean hasArrived(int axis) {
        return clock.call(() -> watch(axis).arrived);
    }

    /** Whether any axis has taken too long. It stays until {@link #resetAlarm}. */
    public boolean hasAlarm() {
        return clock.call(() -> watches.stream().anyMatch(watch -> watch.alarm));
    }

    public void resetAlarm() {
        clock.run(() -> watches.forEach(watch -> watch.alarm = false));
    }

    @Override
    public Map<String, String> state() {
        return clock.call(() -> {
            Map<String, String> state = new LinkedHashMap<>();
            state.put("alarm", Flags.format(hasAlarm()));
            state.put("frames", Long.toString(heard.count()));
            state.put("lastFrames", latest(heard, FRAMES_SHOWN, StatusFrame::toString));
            for (int axis = 1; axis <= watches.size(); axis++) {
                Watch watch = watch(axis);
                String prefix = "axis." + axis + ".";
                state.put(
                        prefix + "target",
                        watch.target.isPresent() ? Integer.toString(watch.target.getAsInt()) : "none");
                state.put(prefix + "waiting", Flags.format(watch.waiting));
                state.put(prefix + "arrived", Flags.format(watch.arrived));
                state.put(prefix + "alarm", Flags.format(watch.alarm));
                state.put(prefix + "position", latest(watch.heard, 1, StatusFrame::position));
                state.put(
                        prefix + "statuses",
                        latest(
                                watch.heard,
                                FRAMES_SHOWN,
                                frame -> frame.status().digit()));
            }
            return state;
        });
    }

    @Override
    public List<Fault> faults() {
        return List.of(
                new Fault("home", "The laser sends a home command; axis=1", given -> {
                    int axis = given.whole("axis", 1, StatusFrame.AXES, 1);
                    return () -> home(axis);
                }),
                new Fault("move", "The laser sends a target; axis=1, to=", given -> {
                    int axis = given.whole("axis", 1, StatusFrame.AXES, 1);
                    int to = given.require("to", Options.between(0, StatusFrame.HIGHEST));
                    return () -> move(axis, to);
                }),
                Fault.plain("reset-alarm", "The alarm is acknowledged", this::resetAlarm));
    }

    private void command(int axis, int position, boolean home) {
        clock.run(() -> {
            watch(axis).expect(position, home);
            bench.send(Frames.bytes(String.format(Locale.ROOT, "%d%d%05d", home ? 1 : 2, axis, position)));
        });
    }

    private void hear(String text) {
        StatusFrame.parse(text)
                .ifPresentOrElse(
                        frame -> {
                            heard.add(frame);
                            watch(frame.axis()).hear(frame);
                        },
                        () -> bench.violation(Words.quote(text) + " is not a status frame"));
    }

    private static String latest(History<StatusFrame> history, int count, Function<StatusFrame, Object> part) {
        List<StatusFrame> all = history.list();
        return all.stream()
                .skip(Math.max(0, all.size() - count))
                .map(part.andThen(Object::toString))
                .collect(Collectors.joining(" "));
    }

    private Watch watch(int axis) {
        if (axis < 1 || axis > watches.size()) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, "There is no axis " + axis + "; there are 1 to " + watches.size());
        }
        return watches.get(axis - 1);
    }
}
