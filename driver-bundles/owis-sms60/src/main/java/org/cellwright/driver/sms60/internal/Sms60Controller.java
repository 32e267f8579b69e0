package org.cellwright.driver.sms60.internal;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisProcedure;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.AxisUnits;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.Look;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Target;
import org.cellwright.driver.Wire;

/** The conversation with an SMS 60. */
final class Sms60Controller implements AxisController {
    /** Both kinds of reference run seek the switch and leave it; the second then zeroes the counter. */
    private static final int REFERENCE_ONLY = 1;

    private static final int REFERENCE_AND_ZERO = 2;

    private final Sms60Settings settings;
    private final Dialog dialog;
    private final Axes axes;
    private final Sms60Actions actions;
    private final Sms60Parameters parameters;
    private boolean stoppedUncounted;

    Sms60Controller(Sms60Settings settings, Wire wire, Reports reports) {
        this.settings = settings;
        this.dialog = new Dialog(wire, reports);
        this.axes = new Axes(dialog);
        this.actions = new Sms60Actions(dialog, axes);
        this.parameters = new Sms60Parameters(dialog, axes, actions);
    }

    @Override
    public void connect() {
        stoppedUncounted = false;
        axes.learn();
    }

    @Override
    public void probe() {
        dialog.probe();
        // The probe's unread answer has cleared the LIMIT bit.
        axes.all().forEach(Axis::doubt);
    }

    @Override
    public Map<String, String> identity() {
        return axes.identity();
    }

    @Override
    public String causesOfSilence() {
        return "check its power, the cable (pins 7 and 8 bridged, or rtsCts = on) and the baud rate,"
                + " and that no menu is open on its front panel";
    }

    @Override
    public List<DeviceParameter> parameters() {
        return parameters.ofController();
    }

    @Override
    public List<DeviceParameter> axisParameters(int channel, AxisUnits units) {
        return parameters.ofAxis(channel, units);
    }

    @Override
    public List<DeviceAction> actions() {
        return actions.all();
    }

    @Override
    public List<AxisProcedure> procedures() {
        return List.of(
                new AxisProcedure(
                        "find-reference",
                        "Runs to the reference switch, and leaves the counter as it is",
                        AxisProcedure.Kind.HOMES_ONE,
                        channel -> reference(channel, REFERENCE_ONLY)),
                new AxisProcedure(
                        "free",
                        "Moves an axis off the limit switch that it stands on",
                        AxisProcedure.Kind.MOVES_ONE,
                        this::free));
    }

    @Override
    public int channels() {
        return Axes.MOST;
    }

    @Override
    public int activeChannels() {
        return axes.count();
    }

    @Override
    public Range positions() {
        return Axis.POSITIONS;
    }

    @Override
    public Optional<Range> speeds() {
        return Optional.of(Speed.RANGE);
    }

    @Override
    public Set<AxisCapability> capabilities() {
        return EnumSet.complementOf(EnumSet.of(AxisCapability.PATH));
    }

    @Override
    public Map<Integer, AxisReading> read(Set<Integer> channels, Look look) {
        return axes.read(channels, look).stream().collect(Collectors.toMap(Axis::number, Axis::reading));
    }

    @Override
    public boolean canJoin(List<Target> targets) {
        return targets.stream()
                .allMatch(target -> axes.get(target.channel()).setpoints().hasSpeedFor(target));
    }

    @Override
    public void expectSpeed(int channel, double speed) {
        axes.get(channel).setpoints().expectSpeed(speed);
    }

    @Override
    public void move(List<Target> targets) {
        if (dialog.activity() == Activity.VGO) {
            throw new CellwrightException(
                    Reason.BUSY, "an axis is in velocity mode, and could not be stopped during a move; stop it first");
        }
        if (targets.stream().anyMatch(Target::relative)) {
            throw new CellwrightException(Reason.BUSY, "the position cannot be read during a reference run");
        }
        targets.forEach(target -> axes.get(target.channel()).checkPowered());
        if (dialog.hears(Command.SET_SPEED)) {
            // The last chance: without its speed, another axis would have to wait for the end of this move.
            axes.active().stream()
                    .filter(axis -> targets.stream().noneMatch(target -> target.channel() == axis.number()))
                    .forEach(axis -> axis.setpoints().sendSpeedAhead());
        }
        // Only the last target can share the input buffer with its starts, and leave room for a stop.
        Target last = targets.get(targets.size() - 1);
        boolean mayDefer = !settings.checkTargetFirst() && targets.size() <= 2;
        targets.forEach(target -> axes.get(target.channel()).prepare(target, mayDefer && target.equals(last)));
        // A bare GO also starts every other axis, toward whatever target it last had.
        boolean all = targets.size() == axes.count() && axes.count() > 1 && dialog.hears(Command.START_ALL);
        start(
                Activity.GO,
                all
                        ? List.of(Command.START_ALL.alone())
                        : targets.stream()
                                .map(target -> Command.START.on(target.channel()))
                                .toList());
        targets.forEach(target -> axes.get(target.channel()).started(target.steps()));
        if (!axes.get(last.channel()).confirmTarget(last.steps())) {
            axes.get(last.channel()).prepare(last, false);
            start(Activity.GO, List.of(Command.START.on(last.channel())));
        }
    }

    @Override
    public double home(int channel) {
        return reference(channel, REFERENCE_AND_ZERO);
    }

    @Override
    public boolean runsEndlessly() {
        return true;
    }

    @Override
    public void runEndlessly(int channel, double velocity) {
        axes.get(channel).checkPowered();
        long units = Speed.toUnits(Math.abs(velocity));
        start(Activity.VGO, List.of(Command.RUN.on(channel).to(velocity < 0 ? -units : units)));
        axes.get(channel).setMotion('T');
    }

    @Override
    public void stop(Set<Integer> channels) {
        // Found in a reference run, the controller tells neither its axes nor which one runs.
        boolean uncounted = axes.count() == 0;
        List<Axis> stopping =
                uncounted && (stoppedUncounted || channels.isEmpty()) ? axes.all() : axes.select(channels);
        stoppedUncounted = uncounted;
        boolean all = stopping.size() == axes.count() || dialog.activity() == Activity.JON;
        if (all && !axes.awaitsReference() && dialog.hears(Command.STOP_ALL)) {
            dialog.tell(Command.STOP_ALL.alone());
        } else {
            // A reference run ignores a bare STP. Each command takes its time, so those that move come first.
            stopping.stream()
                    .sorted(Comparator.comparing(axis -> !axis.isMoving()))
                    .forEach(axis -> dialog.tell(Command.STOP.on(axis.number())));
        }
        stopping.forEach(axes::stopped);
        dialog.leaveRoom();
    }

    @Override
    public void setPosition(int channel, long position) {
        Command.Sentence setting = Command.SET_COUNTER.on(channel).to(position);
        dialog.act(List.of(setting));
        if (dialog.number(Command.GET_COUNTER.on(channel)) != position) {
            throw new CellwrightException(Reason.DEVICE_ERROR, "the controller does not take " + setting.text());
        }
    }

    private double reference(int channel, int kind) {
        axes.get(channel).checkPowered();
        double speed = dialog.speed(Command.GET_HOME_SPEED.on(channel));
        // Read to clear it: an older run's result must not be taken for this one's.
        dialog.ask(Command.REFERENCE_RESULT.alone(), ReferenceResult::parse);
        start(Activity.REF, List.of(Command.REFERENCE_RUN.on(channel).to(kind)));
        axes.referenceStarted(axes.get(channel));
        return speed;
    }

    private double free(int channel) {
        Axis axis = axes.get(channel);
        axis.checkPowered();
        axis.read(Look.FULL);
        int active = axis.reading().switches().size();
        if (active != 1) {
            throw new CellwrightException(
                    active == 0 ? Reason.INVALID_INPUT : Reason.LIMIT_SWITCH,
                    active == 0 ? "it stands on no limit switch" : Axis.BOTH_SWITCHES);
        }
        double speed = dialog.speed(Command.GET_RELEASE_SPEED.on(channel));
        start(Activity.EFREE, List.of(Command.FREE_SWITCH.on(channel)));
        axis.freeing();
        return speed;
    }

    private void start(Activity activity, List<Command.Sentence> commands) {
        dialog.act(commands);
        dialog.assume(activity);
    }
}
