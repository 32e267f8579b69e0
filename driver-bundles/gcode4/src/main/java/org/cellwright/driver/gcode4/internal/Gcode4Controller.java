package org.cellwright.driver.gcode4.internal;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import org.cellwright.api.CellwrightException;
import org.cellwright.api.Range;
import org.cellwright.api.Reason;
import org.cellwright.api.motion.AxisCapability;
import org.cellwright.driver.AxisController;
import org.cellwright.driver.AxisReading;
import org.cellwright.driver.DeviceAction;
import org.cellwright.driver.DeviceParameter;
import org.cellwright.driver.Incoming;
import org.cellwright.driver.IoController;
import org.cellwright.driver.Look;
import org.cellwright.driver.Reports;
import org.cellwright.driver.Target;
import org.cellwright.driver.Wire;

/** The conversation with one board. It keeps the line during a move, since the move's end names no board. */
final class Gcode4Controller implements AxisController, IoController {

    private final Gcode4Settings settings;
    private final Dialog dialog;
    private final Reports reports;
    private final Axes axes;
    private final Ports ports;

    Gcode4Controller(Gcode4Settings settings, Wire wire, Reports reports) {
        this.settings = settings;
        this.dialog = new Dialog(wire, reports, settings);
        this.reports = reports;
        this.axes = new Axes(dialog, settings);
        this.ports = new Ports(dialog, settings);
    }

    @Override
    public void connect() {
        axes.forget();
        ports.forget();
        dialog.reconnect();
        if (dialog.hearsQueries()) {
            axes.readDelay();
        }
    }

    @Override
    public boolean assumeAwaitsHoming() {
        if (settings.homes().isEmpty() || settings.ioAfterStop() || dialog.isMoving()) {
            return false;
        }
        axes.forget();
        ports.forget();
        dialog.assumeStopped();
        return true;
    }

    @Override
    public void probe() {
        dialog.probe();
    }

    @Override
    public boolean unasked(Incoming in) {
        return dialog.hear(in.next(), axes::arrived);
    }

    @Override
    public String causesOfSilence() {
        return "check its power, the cable, the baud rate, readAck and the address (%s). If it has been stopped, %s"
                .formatted(node().orElseThrow(), dialog.wayBack());
    }

    @Override
    public Optional<String> node() {
        return Optional.of("0x%02X".formatted(settings.address()));
    }

    @Override
    public List<DeviceParameter> parameters() {
        return new Gcode4Parameters(dialog, axes).ofController();
    }

    @Override
    public List<DeviceAction> actions() {
        return new Gcode4Actions(settings, dialog, axes, reports).all();
    }

    @Override
    public int channels() {
        return Block.AXES.length();
    }

    @Override
    public Range positions() {
        return Block.POSITIONS;
    }

    @Override
    public Optional<Range> speeds() {
        return Optional.of(settings.feed().speeds());
    }

    @Override
    public OptionalDouble stepsPerMillimetre() {
        return OptionalDouble.of(Block.STEPS_PER_MILLIMETRE);
    }

    @Override
    public Set<AxisCapability> capabilities() {
        Set<AxisCapability> capabilities = EnumSet.of(AxisCapability.STOP, AxisCapability.SPEED, AxisCapability.PATH);
        if (!settings.homes().isEmpty()) {
            capabilities.add(AxisCapability.HOME);
        }
        return capabilities;
    }

    @Override
    public boolean reportsByItself() {
        return true;
    }

    @Override
    public boolean keepsLine() {
        return true;
    }

    @Override
    public Map<Integer, AxisReading> read(Set<Integer> channels, Look look) {
        return channels.stream().collect(Collectors.toMap(channel -> channel, axes::reading));
    }

    @Override
    public void move(List<Target> targets) {
        axes.move(targets);
    }

    @Override
    public void line(List<Target> targets) {
        axes.move(targets);
    }

    @Override
    public boolean drawsArcs(int across, int up) {
        return settings.arcs() != Gcode4Settings.Arcs.CHORDS && across == 1 && up == 2;
    }

    @Override
    public void arc(Target across, Target up, long centreAcross, long centreUp, boolean clockwise) {
        axes.arc(across, up, centreAcross, centreUp, clockwise);
    }

    @Override
    public Duration longestMove() {
        return axes.longestMove();
    }

    @Override
    public double home(int channel) {
        HomeCommand command = settings.homes().get(channel);
        if (command == null) {
            throw new CellwrightException(
                    Reason.UNSUPPORTED,
                    "the board's manual gives no home command for this axis; in the .cfg, set home to that frame in"
                            + " hex, or to zero for a G0 to the board's own origin");
        }
        axes.home(command);
        return settings.feed().slowest(Feed.RAPID);
    }

    /** A stop costs every position and locks the board, so none is sent for axes that are known to rest. */
    @Override
    public void stop(Set<Integer> channels) {
        if (dialog.isUnheard() || channels.stream().anyMatch(axes::isMoving)) {
            axes.forget();
            dialog.stop();
        }
    }

    @Override
    public String costOfStop() {
        return dialog.costOfStop();
    }

    @Override
    public int inputs() {
        return Ports.LINES;
    }

    @Override
    public int outputs() {
        return Ports.LINES;
    }

    @Override
    public long readInputs() {
        return ports.readInputs();
    }

    @Override
    public Map<Integer, Boolean> readOutputs() {
        return ports.knownOutputs();
    }

    @Override
    public void writeOutputs(Map<Integer, Boolean> values) {
        if (ports.write(values)) {
            reports.changed();
        }
    }
}
