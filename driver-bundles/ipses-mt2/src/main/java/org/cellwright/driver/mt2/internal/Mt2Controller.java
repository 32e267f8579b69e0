package org.cellwright.driver.mt2.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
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
import org.cellwright.driver.Incoming;
import org.cellwright.driver.IoController;
import org.cellwright.driver.Look;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Target;
import org.cellwright.driver.Wire;
import org.cellwright.driver.mt2.internal.Axis.Goal;

/** The conversation with an MT2. Nothing starts while either axis runs, so moves take turns. */
final class Mt2Controller implements AxisController, IoController {

    private final Mt2Settings settings;
    private final Dialog dialog;
    private final Axes axes;
    private final Mt2Parameters parameters;
    private volatile Map<String, String> identity = Map.of();

    Mt2Controller(Mt2Settings settings, Wire wire, Reports reports) {
        this.settings = settings;
        this.dialog = new Dialog(wire, reports);
        this.axes = new Axes(dialog);
        this.parameters = new Mt2Parameters(dialog, axes);
        dialog.onStatus(status -> axes.all().forEach(axis -> axis.note(status)));
    }

    @Override
    public void connect() {
        axes.forget();
        axes.readPositions(dialog.status());
        identity = Map.of("firmware", dialog.ask(Command.VERSION.with(), Replies::version));
    }

    @Override
    public void probe() {
        axes.all().forEach(Axis::doubt);
        dialog.probe();
    }

    /** The LF of a reply that ends in CR LF is no noise. */
    @Override
    public boolean unasked(Incoming in) {
        return Replies.endsLine(in.next());
    }

    @Override
    public Map<String, String> identity() {
        return identity;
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
        return new Mt2Actions(dialog).all();
    }

    @Override
    public int channels() {
        return 2;
    }

    @Override
    public Range positions() {
        return Command.POSITION_RANGE;
    }

    @Override
    public Optional<Range> speeds() {
        return Optional.of(Command.SPEED_RANGE);
    }

    @Override
    public Set<AxisCapability> capabilities() {
        return EnumSet.complementOf(EnumSet.of(AxisCapability.PATH));
    }

    @Override
    public Map<Integer, AxisReading> read(Set<Integer> channels, Look look) {
        StatusWord status = dialog.status();
        boolean asKnown = axes.all().stream().allMatch(axis -> axis.position().isPresent() == status.ready());
        boolean unchanged = look == Look.IDLE && asKnown && !status.running();
        if (!unchanged && !(look == Look.END && status.running())) {
            axes.readPositions(status);
        }
        if (!status.running()) {
            axes.all().stream()
                    .filter(axis -> look == Look.FULL || !axis.knowsSpeed())
                    .forEach(Axis::readSpeed);
        }
        return axes.all().stream()
                .collect(Collectors.toMap(
                        Axis::number,
                        axis -> axis.reading(
                                status.running() && (axis.hasGoal() || axes.isForeign()),
                                settings.homeSwitches() && status.atHome(axis.number()))));
    }

    @Override
    public void move(List<Target> targets) {
        dialog.requireRest();
        boolean absolute = targets.stream().noneMatch(Target::relative);
        boolean single = absolute && settings.singleMoves() && targets.size() == 1;
        // An axis that only rides along in the command has not been read for this move, unless the last has just ended.
        boolean needed = !dialog.last().ready() || !absolute || (!single && targets.size() == 1);
        if (needed && !axes.arePositionsFresh()) {
            axes.readPositions(dialog.last());
        }
        long[] by = new long[2];
        targets.forEach(
                move -> by[move.channel() - 1] = axes.get(move.channel()).distance(move));
        if (by[0] == 0 && by[1] == 0) {
            axes.dropGoals();
            return;
        }
        String command = command(targets, absolute, single, by);
        boolean wasReady = dialog.last().ready();
        targets.forEach(move -> move.speed().ifPresent(axes.get(move.channel())::setSpeed));
        checkNoRestart(wasReady);
        try {
            start(
                    command,
                    () -> targets.forEach(move -> axes.get(move.channel())
                            .start(move.relative() ? Goal.DISTANCE : Goal.TARGET, move.steps())));
        } catch (CellwrightException refusal) {
            checkNoRestart(wasReady);
            throw refusal;
        }
    }

    /** Between two moves the status is not read again, so a restart shows only with the next order. */
    private void checkNoRestart(boolean wasReady) {
        if (wasReady && !dialog.last().ready()) {
            axes.readPositions(dialog.last());
            throw new CellwrightException(
                    Reason.NOT_HOMED, "the controller has lost its positions, as after a restart; home the axes");
        }
    }

    @Override
    public double home(int channel) {
        return home(Command.HOME.on(channel), List.of(axes.get(channel)));
    }

    @Override
    public List<AxisProcedure> procedures() {
        return List.of(new AxisProcedure(
                "home-all",
                "Homes both axes at once",
                AxisProcedure.Kind.HOMES_ALL,
                all -> home(Command.HOME_BOTH.with(), axes.all())));
    }

    @Override
    public boolean runsEndlessly() {
        return true;
    }

    @Override
    public void runEndlessly(int channel, double velocity) {
        dialog.requireRest();
        axes.get(channel).setSpeed(Math.abs(velocity));
        start(
                Command.RUN.on(channel, velocity < 0 ? -1 : 1),
                () -> axes.get(channel).start(Goal.ENDLESS, 0));
    }

    /** Of motion that is not ours, the status does not say which axis makes it, so both are stopped. */
    @Override
    public void stop(Set<Integer> channels) {
        boolean both = channels.size() != 1 || (dialog.last().running() && axes.isForeign());
        dialog.tell(
                both
                        ? Command.STOP_BOTH.with()
                        : Command.STOP.on(channels.iterator().next()));
        axes.all().stream()
                .filter(axis -> both || channels.contains(axis.number()))
                .forEach(Axis::stopped);
    }

    @Override
    public void setPosition(int channel, long position) {
        dialog.requireRest();
        dialog.set(Command.SET_POSITION.on(channel, position), true, () -> {
            axes.readPositions(dialog.last());
            return axes.get(channel).position().equals(OptionalLong.of(position));
        });
    }

    @Override
    public int inputs() {
        return 0;
    }

    @Override
    public int outputs() {
        return 1;
    }

    @Override
    public long readInputs() {
        return 0;
    }

    @Override
    public Map<Integer, Boolean> readOutputs() {
        return Map.of(1, dialog.status().output());
    }

    @Override
    public void writeOutputs(Map<Integer, Boolean> values) {
        boolean on = values.containsValue(true);
        dialog.set(
                Command.SET_OUTPUT.with(on ? 1 : 0), true, () -> dialog.last().output() == on);
    }

    /** The manual can be read as forbidding X and Y too while only the other position is unknown. */
    private String command(List<Target> targets, boolean absolute, boolean single, long[] by) {
        if (!absolute || axes.all().stream().anyMatch(axis -> axis.position().isEmpty())) {
            return Command.shift(by[0], by[1]);
        }
        Target first = targets.get(0);
        return single
                ? Command.MOVE.on(first.channel(), first.steps())
                : Command.MOVE_BOTH.with(
                        axes.get(1).knownPosition() + by[0], axes.get(2).knownPosition() + by[1]);
    }

    private double home(String command, List<Axis> homing) {
        dialog.requireRest();
        axes.readPositions(dialog.last());
        long slowest = homing.stream().mapToLong(Axis::readSpeed).min().orElseThrow();
        start(command, () -> homing.forEach(axis -> axis.start(Goal.HOME, 0)));
        return (double) slowest;
    }

    private void start(String command, Runnable setGoals) {
        axes.dropGoals();
        dialog.act(command, setGoals, axes::dropGoals);
    }
}
