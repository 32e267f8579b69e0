package org.cellwright.simulator.laseraxis.internal;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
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

/** A motor box, with what a test may see of it and do to it from any thread. */
public final class LaserAxisSimulator implements Simulator {
    private static final Pattern COMMAND = Pattern.compile("([12])([1-3])(\\d{5})");

    private enum Moment {
        NOW,
        NEXT_MOVE
    }

    private enum Switch {
        END,
        HOME
    }

    private final Bench bench;
    private final SimClock clock;
    private final Frames frames;
    private final List<Axis> axes;
    private final Mishaps mishaps = new Mishaps();
    private final History<String> commands = new History<>();
    private boolean doorOpen;

    LaserAxisSimulator(Hardware hardware, Bench bench) {
        this.bench = bench;
        clock = bench.clock();
        axes = IntStream.rangeClosed(1, hardware.axes())
                .mapToObj(number -> new Axis(number, hardware, mishaps, bench))
                .toList();
        frames = new Frames(bench, this::execute);
    }

    @Override
    public void receive(byte[] bytes) {
        clock.run(() -> frames.receive(bytes));
    }

    public List<String> violations() {
        return bench.violations();
    }

    /** The latest commands, without their CR, ignored ones too. */
    public List<String> commands() {
        return clock.call(commands::list);
    }

    /** Where the slide really is, in counts from the home switch. */
    public long physicalPosition(int axis) {
        return clock.call(() -> axis(axis).position());
    }

    public int counter(int axis) {
        return clock.call(() -> axis(axis).counter());
    }

    public boolean isMoving(int axis) {
        return clock.call(() -> axis(axis).isMoving());
    }

    public boolean isHomed(int axis) {
        return clock.call(() -> axis(axis).isHomed());
    }

    /** An open door halts the axes, and they go on when it closes. */
    public void setDoorOpen(boolean open) {
        clock.run(() -> {
            if (doorOpen != open) {
                doorOpen = open;
                axes.forEach(axis -> axis.setDoorOpen(open));
            }
        });
    }

    /** Input 1 is on while the door is closed. */
    @Override
    public void setInput(int input, boolean on) {
        if (input != 1) {
            throw new CellwrightException(Reason.NOT_FOUND, "There is no input " + input + "; there is 1, the door");
        }
        setDoorOpen(!on);
    }

    /** Moves the end switch. An axis that it had held up goes on. */
    public void placeEndSwitch(int axis, long position) {
        clock.run(() -> axis(axis).placeEndSwitch(position));
    }

    /** Off and on, in silence: the axes forget their targets and that they were homed. */
    public void powerCycle() {
        clock.run(() -> axes.forEach(Axis::powerCycle));
    }

    /** Every axis stands at once and forgets its target, in silence. */
    public void halt() {
        clock.run(() -> axes.forEach(Axis::halt));
    }

    /** The next move ends after half its way, in silence. */
    public void stopNextMoveHalfway() {
        clock.run(() -> mishaps.shortfall.set(Mishaps.Shortfall.SILENT));
    }

    /** The next move ends after half its way, and reports 0 with the position there. */
    public void reportNextMoveDoneHalfway() {
        clock.run(() -> mishaps.shortfall.set(Mishaps.Shortfall.REPORTED_AS_ARRIVAL));
    }

    /** After the next command the axis stands for this long, in real time. */
    public void startNextMoveLate(Duration by) {
        clock.run(() -> mishaps.lateness.set(by));
    }

    /** The next command that replaces a target is followed by a 0 for the old one. */
    public void sendLateDoneAtNextTarget() {
        clock.run(() -> mishaps.lateDone.set(true));
    }

    /** Sends a 0 with the present position. */
    public void sendLeftoverDone(int axis) {
        clock.run(() -> send(new StatusFrame(axis, counter(axis), Status.ARRIVED)));
    }

    /** Sends such a 0 just after the next command, too late for the host to have drained it. */
    public void sendLeftoverDoneAtNextMove() {
        clock.run(() -> mishaps.earlyDone.set(true));
    }

    /** The next homing reports this status halfway, and goes on. */
    public void touchSwitchInNextHoming(Status touched) {
        clock.run(() -> mishaps.touch.set(Optional.of(touched)));
    }

    /** Sends a frame unasked, true or not. */
    public void send(StatusFrame frame) {
        bench.send(Frames.bytes(frame.toString()));
    }

    @Override
    public Map<String, String> state() {
        return clock.call(() -> {
            Map<String, String> state = new LinkedHashMap<>();
            state.put("door", doorOpen ? "open" : "closed");
            state.put("commands", Long.toString(commands.count()));
            for (Axis axis : axes) {
                String prefix = "axis." + axis.number + ".";
                OptionalInt target = axis.target();
                state.put(prefix + "position", Long.toString(axis.position()));
                state.put(prefix + "counter", Integer.toString(axis.counter()));
                state.put(prefix + "target", target.isPresent() ? Integer.toString(target.getAsInt()) : "none");
                state.put(prefix + "moving", Flags.format(axis.isMoving()));
                state.put(prefix + "homed", Flags.format(axis.isHomed()));
            }
            return state;
        });
    }

    @Override
    public List<Fault> faults() {
        return List.of(
                Fault.lasting("open-door", "The door is open", this::setDoorOpen),
                Fault.plain("power-cycle", "The box is switched off and on", this::powerCycle),
                Fault.plain("halt", "Every axis stands at once, in silence", this::halt),
                Fault.plain("stop-halfway", "The next move ends halfway, in silence", this::stopNextMoveHalfway),
                Fault.plain("done-halfway", "The next move ends halfway, with a 0", this::reportNextMoveDoneHalfway),
                Fault.plain("late-done", "The next target that is replaced gets a 0", this::sendLateDoneAtNextTarget),
                new Fault("leftover-done", "A 0 belongs to no move; axis=1, at=now or next-move", given -> {
                    int axis = axisNumber(given);
                    Moment at = given.read("at", Options.oneOf(Moment.class)).orElse(Moment.NOW);
                    return at == Moment.NOW ? () -> sendLeftoverDone(axis) : this::sendLeftoverDoneAtNextMove;
                }),
                new Fault("late-start", "The next command is taken up late; by=200ms", given -> {
                    Duration by = given.time("by", Duration.ofMillis(200));
                    return () -> startNextMoveLate(by);
                }),
                new Fault("touch-switch", "The next homing reports a switch halfway; switch=end or home", given -> {
                    Switch touched =
                            given.read("switch", Options.oneOf(Switch.class)).orElse(Switch.END);
                    return () ->
                            touchSwitchInNextHoming(touched == Switch.END ? Status.END_SWITCH : Status.HOME_SWITCH);
                }),
                new Fault("end-switch", "The end switch is moved; axis=1, at=", given -> {
                    int axis = axisNumber(given);
                    int at = given.require("at", Options.between(1, Hardware.FAR));
                    return () -> placeEndSwitch(axis, at);
                }),
                new Fault("status", "A frame is sent unasked; axis=1, status=0 to 4, position=", given -> {
                    int axis = axisNumber(given);
                    Status status = Status.of(given.require("status", Options.between(0, 4)));
                    Optional<Integer> position = given.read("position", Options.between(0, StatusFrame.HIGHEST));
                    return () -> send(new StatusFrame(axis, position.orElseGet(() -> counter(axis)), status));
                }));
    }

    private void execute(String frame) {
        commands.add(frame);
        Matcher command = COMMAND.matcher(frame);
        if (!command.matches() || Integer.parseInt(command.group(2)) > axes.size()) {
            bench.violation(Words.quote(frame) + " is not a command for one of the " + axes.size() + " axes");
            return;
        }
        Axis axis = axis(Integer.parseInt(command.group(2)));
        int position = Integer.parseInt(command.group(3));
        if (command.group(1).equals("2")) {
            axis.moveTo(Frames.bytes(frame), position);
            return;
        }
        if (position != 0) {
            bench.violation(Words.quote(frame) + " is a home command whose position is not 00000");
        }
        axis.home(Frames.bytes(frame));
    }

    private int axisNumber(Options given) {
        return given.whole("axis", 1, axes.size(), 1);
    }

    private Axis axis(int number) {
        if (number < 1 || number > axes.size()) {
            throw new CellwrightException(
                    Reason.NOT_FOUND, "There is no axis " + number + "; there are 1 to " + axes.size());
        }
        return axes.get(number - 1);
    }
}
